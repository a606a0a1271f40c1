package upload

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/fgspubl/fgspubl/cmd/internal/testserver"
	"github.com/fgspubl/fgspubl/finding"
)

func TestSendsUnderATemporaryName(t *testing.T) {
	eachProtocol(t, func(x *trial) {
		x.fill(9*mib + 17)
		var last Progress
		x.opts.Progress = func(p Progress) {
			if p.Done < last.Done {
				x.Errorf("progress went from %v to %v", last, p)
			}
			last = p
			if p.Done == 5*mib {
				x.lists("leverans.tar.????????????????.part")
			}
		}
		result := x.succeeds()
		x.lists("leverans.tar")
		if want := (Progress{Sending, result.Size, int64(len(x.content))}); last != want {
			x.Errorf("progress ended at %v, want %v", last, want)
		}
		if result.URL != x.URL+"/leverans.tar" || result.SHA256 != fmt.Sprintf("%x", sha256.Sum256(x.content)) {
			x.Errorf("result %+v", result)
		}
	})
}

func TestNamesArriveAsTyped(t *testing.T) {
	eachProtocol(t, func(x *trial) {
		x.opts.File = filepath.Join(x.TempDir(), "-Va\u030aren 100% [ny] #1.TAR")
		x.fill(10)
		x.succeeds()
		x.sendTo(x.URL + "/höst%202026.tar")
		x.succeeds()
		x.lists(`-Våren 100% \[ny\] #1.TAR`, "höst 2026.tar")
	})
}

func TestResumesAfterACut(t *testing.T) {
	eachProtocol(t, func(x *trial) {
		x.fill(20 * mib)
		x.CutAfter(7*mib, 7*mib)
		x.opts.Retries = 2
		result := x.succeeds()
		x.lists("leverans.tar")
		if result.ResumedAt < 8*mib || x.Received() > 28*mib {
			x.Errorf("resumed at %d, and sent %d bytes in all", result.ResumedAt, x.Received())
		}
	})
}

func TestResumesAfterSilence(t *testing.T) {
	eachProtocol(t, func(x *trial) {
		x.fill(8 * mib)
		x.timeout = time.Second
		x.StallAfter(7 * mib)
		if x.succeeds().ResumedAt == 0 {
			x.Error("it began again")
		}
	})
}

func TestResumesInALaterRunButNeverAnotherFile(t *testing.T) {
	eachProtocol(t, func(x *trial) {
		x.opts.Retries = 0
		x.fill(8 * mib)
		first := x.content
		x.CutAfter(7 * mib)
		x.fails("send-connection-lost")

		// The same name, size and time, and one other byte.
		info, err := os.Stat(x.opts.File)
		x.must(err)
		x.content = slices.Clone(first)
		x.content[mib]++
		x.must(os.WriteFile(x.opts.File, x.content, 0o644))
		x.must(os.Chtimes(x.opts.File, info.ModTime(), info.ModTime()))
		if x.succeeds().ResumedAt != 0 {
			x.Error("it continued another file")
		}

		x.content, x.opts.Force = first, true
		x.must(os.WriteFile(x.opts.File, first, 0o644))
		if x.succeeds().ResumedAt == 0 {
			x.Error("it began again")
		}
		x.lists("leverans.tar")
	})
}

func TestRetriesAreBounded(t *testing.T) {
	eachProtocol(t, func(x *trial) {
		x.fill(8 * mib)
		x.CutAfter(append([]int64{mib}, make([]int64, 50)...)...)
		x.opts.Retries = 3
		waits := 0
		x.opts.Progress = func(p Progress) {
			if p.Stage == Waiting {
				waits++
			}
		}
		x.fails("send-connection-lost")
		if waits != 3 {
			x.Errorf("waited %d times", waits)
		}
		x.lists("*.part")
	})
}

func TestProgressEarnsNewRetries(t *testing.T) {
	x := newTrial(t, testserver.FTP(t))
	x.fill(6 * mib)
	x.CutAfter(mib, mib, mib, mib)
	x.opts.Retries = 2
	x.succeeds()
}

func TestLostAnswerToRename(t *testing.T) {
	x := newTrial(t, testserver.FTP(t))
	x.CutAtReply("250 Rename successful")
	x.succeeds()
	x.lists("leverans.tar")
}

func TestFileThatChangesIsNotDelivered(t *testing.T) {
	eachProtocol(t, func(x *trial) {
		x.fill(3 * mib)
		original := x.content
		x.opts.Progress = func(p Progress) {
			if p.Done == mib {
				x.fill(3 * mib)
			}
		}
		x.fails("send-file-changed")
		x.lists("*.part")

		x.content, x.opts.Progress = original, nil
		x.must(os.WriteFile(x.opts.File, original, 0o644))
		x.succeeds()
	})
}

func TestOverwritesOnlyWithForce(t *testing.T) {
	eachProtocol(t, func(x *trial) {
		x.plant("leverans.tar", []byte("earlier"))
		result, err := x.send(x.Context())
		if !errors.Is(err, finding.ErrInvalid) || !slices.Equal(codes(result.Findings), []string{"send-exists"}) {
			x.Errorf("got %v, %v", result.Findings, err)
		}
		x.holds("leverans.tar", []byte("earlier"))
		x.lists("leverans.tar")

		x.opts.Force = true
		x.succeeds()
		x.lists("leverans.tar")
	})
}

func TestNameTakenDuringTheTransfer(t *testing.T) {
	eachProtocol(t, func(x *trial) {
		x.opts.Progress = func(Progress) { x.plant("leverans.tar", []byte("theirs")) }
		x.fails("send-exists")
		x.holds("leverans.tar", []byte("theirs"))
	})
}

func TestWrongSizeIsNotRenamed(t *testing.T) {
	eachProtocol(t, func(x *trial) {
		x.opts.Progress = func(p Progress) {
			if p.Done == p.Total {
				part := filepath.Join(x.Inbox, fmt.Sprintf("leverans.tar.%.8x.part", sha256.Sum256(x.content)))
				for os.Truncate(part, mib) != nil { // until the server has made it
					time.Sleep(time.Millisecond)
				}
			}
		}
		x.fails("send-size")
		x.lists()
	})
}

func TestCancel(t *testing.T) {
	eachProtocol(t, func(x *trial) {
		x.fill(20 * mib)
		ctx, cancel := context.WithCancel(x.Context())
		defer cancel()
		x.opts.Progress = func(p Progress) {
			if p.Done == 5*mib {
				cancel()
			}
		}
		if _, err := x.send(ctx); !errors.Is(err, context.Canceled) {
			x.Errorf("got %v", err)
		}
		x.lists("*.part")
	})
}

func TestMissingFolder(t *testing.T) {
	eachProtocol(t, func(x *trial) {
		x.sendTo(x.URL + "/nowhere")
		x.fails("send-folder")
	})
}

func TestServersWithLimits(t *testing.T) {
	ftp := func(setting string) func(testing.TB) *testserver.Server {
		return func(t testing.TB) *testserver.Server { return testserver.FTP(t, setting) }
	}
	for name, test := range map[string]struct {
		start    func(testing.TB) *testserver.Server
		resumes  bool
		findings []string
	}{
		"ftp without rename": {ftp("cmds_denied=RNFR"), true, []string{"send-no-rename"}},
		"ftp fails late":     {ftp("cmds_denied=RNTO"), false, []string{"send-rename-refused", "send-no-rename"}},
		"ftp without parts":  {ftp("deny_file=*.part"), true, []string{"send-no-rename"}},
		"ftp without resume": {ftp("cmds_denied=REST"), false, nil},
		"ftp without size":   {ftp("cmds_denied=SIZE"), true, nil},
		"ftp without epsv":   {ftp("cmds_denied=EPSV"), true, nil},
		"sftp without rename": {
			func(t testing.TB) *testserver.Server { return testserver.SFTP(t, "-P", "rename,posix-rename") }, true, []string{"send-no-rename"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			x := newTrial(t, test.start(t))
			x.fill(8 * mib)
			x.CutAfter(7 * mib)
			if resumed := x.succeeds(test.findings...).ResumedAt > 0; resumed != test.resumes {
				t.Errorf("resumed: %v", resumed)
			}
			x.lists("leverans.tar")
			x.fails("send-exists")
		})
	}
}

// A drop box takes new files, and lets nothing be renamed, continued or removed.
func TestDropBox(t *testing.T) {
	x := newTrial(t, testserver.FTP(t, "anon_other_write_enable=NO"))
	x.succeeds("send-no-rename")
	x.lists("leverans.tar")

	x.sendTo(x.URL + "/next.tar")
	x.fill(2 * mib)
	x.CutAfter(mib)
	if _, result := x.fails("send-refused"); !slices.Equal(codes(result.Findings), []string{"send-left-behind"}) {
		t.Errorf("findings %v", result.Findings)
	}
}

func TestNeverContinuesAFileThatItCouldNotRemove(t *testing.T) {
	x := newTrial(t, testserver.FTP(t, "cmds_denied=RNFR,DELE"))
	x.plant("leverans.tar", []byte("an earlier, shorter delivery"))
	x.opts.Force = true
	x.CutAtReply("229 ") // before the server has emptied the file
	x.succeeds("send-no-rename")
}

func TestFolderThatTakesNothing(t *testing.T) {
	for _, server := range []*testserver.Server{testserver.FTP(t, "write_enable=NO"), testserver.SFTP(t, "-R")} {
		x := newTrial(t, server)
		if _, result := x.fails("send-refused"); codes(result.Findings) != nil {
			t.Errorf("findings %v", result.Findings)
		}
	}
}
