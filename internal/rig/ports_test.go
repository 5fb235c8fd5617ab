package rig

import (
	"fmt"
	"net"
	"testing"
)

func TestPortIsKeptFromOtherTestProgramsAndFreeForItsServer(t *testing.T) {
	port := Port()
	address := fmt.Sprint("127.0.0.1:", port)
	if socket, err := net.ListenPacket("udp", address); err == nil {
		_ = socket.Close()
		t.Fatal("another program could reserve the port too")
	}
	listener, err := net.Listen("tcp", address)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = listener.Close() }()
	if tryPort(port) == nil {
		t.Fatal("a port with a server on it counts as free")
	}
}
