package rig

import (
	"fmt"
	"math/rand/v2"
	"net"
	"sync"
	"syscall"
)

// Ports come from below the range that the system gives to outgoing connections, so that one
// stays free while its server restarts. They begin above 10080, the last port that browsers refuse.
const (
	firstPort = 10_100
	portCount = 20_000
)

// reservations has a UDP socket for each TCP port that this program has given out. The tests of several packages
// run at once, and the socket keeps the others from a port whose server has not started yet or is down for a while.
var reservations struct {
	sync.Mutex
	sockets []net.PacketConn
}

// Port returns a free TCP port, which no test program gets again until this one ends.
func Port() int {
	reservations.Lock()
	defer reservations.Unlock()
	var failure error
	for range portCount {
		port := firstPort + rand.IntN(portCount)
		var socket net.PacketConn
		if socket, failure = net.ListenPacket("udp", fmt.Sprint("127.0.0.1:", port)); failure != nil {
			continue
		}
		if failure = tryPort(port); failure == nil {
			reservations.sockets = append(reservations.sockets, socket)
			return port
		}
		_ = socket.Close() // it was never used
	}
	panic(fmt.Sprint("no port is free: ", failure))
}

// tryPort binds a port as a server would, but does not listen. A program that is being started has a copy of
// every socket for a moment, and a copy that listened would keep the port from its server.
func tryPort(port int) error {
	socket, err := syscall.Socket(syscall.AF_INET, syscall.SOCK_STREAM, 0)
	if err != nil {
		return err
	}
	defer func() { _ = syscall.Close(socket) }()
	syscall.CloseOnExec(socket)
	if err := syscall.SetsockoptInt(socket, syscall.SOL_SOCKET, syscall.SO_REUSEADDR, 1); err != nil {
		return err
	}
	return syscall.Bind(socket, &syscall.SockaddrInet4{Port: port, Addr: [4]byte{127, 0, 0, 1}})
}
