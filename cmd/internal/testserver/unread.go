package testserver

import (
	"fmt"
	"net"
	"os"
	"strings"
	"time"
)

// awaitRead waits until the server has read what was written to a connection. A busy server
// may be megabytes behind, and would lose them in a cut, so that no test could know what it holds.
func awaitRead(conn *net.TCPConn) {
	deadline := time.Now().Add(10 * time.Second)
	for hasUnread(conn) && time.Now().Before(deadline) {
		time.Sleep(time.Millisecond)
	}
}

// hasUnread looks at both ends' queues in Linux's table of sockets.
func hasUnread(conn *net.TCPConn) bool {
	const established = "01"
	ours := fmt.Sprintf(":%04X", conn.LocalAddr().(*net.TCPAddr).Port)
	theirs := fmt.Sprintf(":%04X", conn.RemoteAddr().(*net.TCPAddr).Port)
	table, _ := os.ReadFile("/proc/net/tcp") // without it, there is nothing to wait for
	for line := range strings.Lines(string(table)) {
		var number, local, remote, state string
		var unsent, unread int
		_, err := fmt.Sscanf(line, "%s %s %s %s %x:%x", &number, &local, &remote, &state, &unsent, &unread)
		if err != nil || state != established {
			continue
		}
		isOurEnd := strings.HasSuffix(local, ours) && strings.HasSuffix(remote, theirs)
		isTheirEnd := strings.HasSuffix(local, theirs) && strings.HasSuffix(remote, ours)
		if isOurEnd && unsent > 0 || isTheirEnd && unread > 0 {
			return true
		}
	}
	return false
}
