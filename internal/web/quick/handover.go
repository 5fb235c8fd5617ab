package quick

import (
	"crypto/tls"
	"errors"
	"net"
)

// replaying returns a connection that first gives what has been read of it already.
func replaying(conn net.Conn, read []byte) net.Conn {
	if secured, isTLS := conn.(*tls.Conn); isTLS {
		return &securedReplay{replay{conn, read}, secured}
	}
	return &replay{conn, read}
}

type replay struct {
	net.Conn
	read []byte
}

func (r *replay) Read(buffer []byte) (int, error) {
	if r.read == nil {
		return r.Conn.Read(buffer)
	}
	n := copy(buffer, r.read)
	if r.read = r.read[n:]; len(r.read) == 0 {
		r.read = nil
	}
	return n, nil
}

// NetConn returns the connection beneath, as that of tls.Conn does.
func (r *replay) NetConn() net.Conn { return r.Conn }

// CloseWrite lets net/http deliver a refusal before it closes a connection whose request it has not read.
func (r *replay) CloseWrite() error {
	if closer, can := r.Conn.(interface{ CloseWrite() error }); can {
		return closer.CloseWrite()
	}
	return errors.ErrUnsupported
}

type securedReplay struct {
	replay
	secured *tls.Conn
}

// ConnectionState is where net/http gets Request.TLS.
func (r *securedReplay) ConnectionState() tls.ConnectionState { return r.secured.ConnectionState() }
