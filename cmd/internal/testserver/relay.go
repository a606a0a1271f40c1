package testserver

import (
	"errors"
	"io"
	"net"
	"strings"
	"sync"
	"testing"
)

// Relay carries a server's connections, and breaks them as a network would.
type Relay struct {
	t testing.TB

	mu       sync.Mutex
	ports    []int // the server's own first, and then those for data
	open     []*net.TCPConn
	cuts     []int64 // how many bytes pass before each cut to come
	onReply  func(reply string) string
	stall    bool
	received int64
}

func newRelay(t testing.TB) *Relay {
	r := &Relay{t: t}
	t.Cleanup(func() {
		r.mu.Lock()
		defer r.mu.Unlock()
		r.cut()
	})
	return r
}

// CutAfter breaks all connections when the client has sent so many more bytes,
// once for each count.
func (r *Relay) CutAfter(counts ...int64) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.cuts, r.stall = counts, false
}

// StallAfter is like CutAfter, but the client hears nothing of it.
func (r *Relay) StallAfter(count int64) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.cuts, r.stall = []int64{count}, true
}

// CutAtReply breaks all connections, once, in place of passing on a reply that holds the text.
func (r *Relay) CutAtReply(text string) {
	r.OnReply(func(reply string) string {
		if !strings.Contains(reply, text) {
			return reply
		}
		r.onReply = nil
		return ""
	})
}

// OnReply has edit say what the client gets for each thing that the server sends.
// An empty answer breaks all connections. Calls come one at a time, and nil ends them.
func (r *Relay) OnReply(edit func(reply string) string) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.onReply = edit
}

// Received returns how many bytes clients have got through to the server.
func (r *Relay) Received() int64 {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.received
}

func (r *Relay) cut() {
	for _, conn := range r.open {
		_ = conn.Close()
	}
	r.open = nil
}

// forward relays a free port, and returns its number.
func (r *Relay) forward() int {
	port, err := r.forwardPort(0)
	check(r.t, err)
	return port
}

// forwardPair relays two ports in a row, and returns the number of the first.
func (r *Relay) forwardPair() int {
	for {
		port := r.forward()
		if _, err := r.forwardPort(port + 1); err == nil {
			return port
		}
	}
}

func (r *Relay) forwardPort(port int) (int, error) {
	listener, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.ParseIP(clientHost), Port: port})
	if err != nil {
		return 0, err
	}
	r.t.Cleanup(func() { _ = listener.Close() })
	port = listener.Addr().(*net.TCPAddr).Port
	r.mu.Lock()
	r.ports = append(r.ports, port)
	r.mu.Unlock()
	go func() {
		for {
			client, err := listener.AcceptTCP()
			if err != nil {
				return
			}
			r.join(client, port)
		}
	}()
	return port, nil
}

func (r *Relay) join(client *net.TCPConn, port int) {
	if client.RemoteAddr().(*net.TCPAddr).IP.String() == markerHost {
		_ = client.Close()
		return
	}
	server, err := net.DialTCP("tcp", nil, &net.TCPAddr{IP: net.ParseIP(serverHost), Port: port})
	if err != nil {
		_ = client.Close()
		return
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.open = append(r.open, client, server)
	passUp := r.passUp
	if port == r.ports[0] {
		passUp = r.passCommand
	}
	go r.carry(server, client, passUp)
	go r.carry(client, server, r.passDown)
}

// passCommand lets no command overtake a data connection that was opened before it.
// One that the client has given up would otherwise reach the server as the next transfer's.
func (r *Relay) passCommand(data []byte) ([]byte, bool) {
	r.mu.Lock()
	dataPorts := r.ports[1:]
	r.mu.Unlock()
	for _, port := range dataPorts {
		awaitJoined(port)
	}
	return r.passUp(data)
}

// awaitJoined puts a marker last in a port's queue of connections, and waits until the relay closes it.
func awaitJoined(port int) {
	marker, err := net.DialTCP("tcp", &net.TCPAddr{IP: net.ParseIP(markerHost)}, &net.TCPAddr{IP: net.ParseIP(clientHost), Port: port})
	if err == nil {
		_, _ = io.Copy(io.Discard, marker)
		_ = marker.Close()
	}
}

func (r *Relay) carry(to, from *net.TCPConn, pass func([]byte) ([]byte, bool)) {
	buffer := make([]byte, 32<<10)
	for {
		n, err := from.Read(buffer)
		data, passes := pass(buffer[:n])
		if !passes {
			return
		}
		if _, failed := to.Write(data); failed != nil {
			_ = from.Close()
			return
		}
		if errors.Is(err, io.EOF) {
			_ = to.CloseWrite()
		}
		if err != nil {
			return
		}
	}
}

func (r *Relay) passUp(data []byte) ([]byte, bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if len(r.cuts) > 0 {
		r.cuts[0] -= int64(len(data))
		if r.cuts[0] < 0 {
			r.cuts = r.cuts[1:]
			r.fail()
			return nil, false
		}
	}
	r.received += int64(len(data))
	return data, true
}

func (r *Relay) fail() {
	if len(r.open) > 0 {
		awaitRead(r.open[len(r.open)-1]) // the newest carries the file
	}
	if !r.stall {
		r.cut()
		return
	}
	// Only the server's side is closed.
	for i := 1; i < len(r.open); i += 2 {
		_ = r.open[i].Close()
	}
}

func (r *Relay) passDown(data []byte) ([]byte, bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.onReply == nil || len(data) == 0 {
		return data, true
	}
	edited := r.onReply(string(data))
	if edited == "" {
		r.cut()
		return nil, false
	}
	return []byte(edited), true
}
