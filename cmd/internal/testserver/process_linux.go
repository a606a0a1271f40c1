package testserver

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
)

// account returns the user and group that servers run as: ours, or nobody for root.
func account() (uid, gid int) {
	if os.Getuid() == 0 {
		return 65534, 65534
	}
	return os.Getuid(), os.Getgid()
}

// confine gives a server its folder and a process group of its own.
func confine(command *exec.Cmd, dir string) error {
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	uid, gid := account()
	if uid == os.Getuid() {
		return nil
	}
	command.SysProcAttr.Credential = &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}
	return filepath.WalkDir(dir, func(path string, _ fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		return os.Chown(path, uid, gid)
	})
}

func stop(command *exec.Cmd) { _ = syscall.Kill(-command.Process.Pid, syscall.SIGKILL) }
