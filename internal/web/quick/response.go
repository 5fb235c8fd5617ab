package quick

import (
	"net/http"
	"strconv"
	"sync"
)

// mostHeld is how much of a body may wait for more, as in net/http. A body that ends within it gets a Content-Length.
const mostHeld = 2 << 10

// scratch is what a response needs while it lasts. All connections share these, which keeps them in the processor's cache.
type scratch struct {
	header http.Header
	// out waits to be sent as it is. Held is the body's bytes that wait after it, not yet framed.
	out, held []byte
}

var scratches = sync.Pool{New: func() any { return &scratch{header: http.Header{}} }}

// response is an http.ResponseWriter and an http.Flusher. The fields of its header go out in no order.
type response struct {
	// scratch is nil once the handler has returned.
	*scratch
	conn              *conn
	headOnly, closing bool

	// status is zero until the handler's part of the header is in out, and committed is set once all of it is.
	status    int
	committed bool
	// typed is set if the body's type must not be guessed.
	typed, chunked bool
	// length is what the header states, or -1.
	length, written int64
	err             error
}

func (w *response) Header() http.Header { return w.header }

func (w *response) allowsBody() bool {
	return w.status != http.StatusNoContent && w.status != http.StatusNotModified
}

func (w *response) Write(data []byte) (int, error) {
	switch w.WriteHeader(http.StatusOK); {
	case w.err != nil || len(data) == 0:
		return 0, w.err
	case !w.allowsBody():
		return 0, http.ErrBodyNotAllowed
	case w.length >= 0 && w.written+int64(len(data)) > w.length:
		w.closing = true
		return 0, http.ErrContentLength
	}
	if w.written += int64(len(data)); len(w.held)+len(data) <= mostHeld {
		w.held = append(w.held, data...)
		return len(data), nil
	}
	return w.send(data, false)
}

// Flush implements http.Flusher.
func (w *response) Flush() {
	w.WriteHeader(http.StatusOK)
	_, _ = w.send(nil, false) // the next write fails too
}

// commit ends the header. The body begins with what is held and then data, and has no more if last is set.
func (w *response) commit(data []byte, last bool) {
	if !w.typed && w.written > 0 {
		w.out = appendField(w.out, "Content-Type", http.DetectContentType(append(w.held, data[:min(len(data), 512)]...)))
	}
	if w.length < 0 && last && w.allowsBody() && (!w.headOnly || w.written > 0) {
		w.length = w.written
	}
	if w.length >= 0 {
		w.out = append(strconv.AppendInt(append(w.out, "Content-Length: "...), w.length, 10), "\r\n"...)
	} else if w.chunked = w.allowsBody() && !w.headOnly; w.chunked {
		w.out = append(w.out, "Transfer-Encoding: chunked\r\n"...)
	}
	if w.closing = w.closing || w.conn.server.stopping.Load(); w.closing {
		w.out = append(w.out, "Connection: close\r\n"...)
	}
	w.out, w.committed = append(w.out, "\r\n"...), true
}

// send writes all that waits and then data, in one go. It returns how much of data went.
func (w *response) send(data []byte, last bool) (int, error) {
	if w.err != nil {
		return 0, w.err
	}
	taken := len(data)
	if !w.committed {
		w.commit(data, last)
	}
	if w.headOnly {
		w.held, data = w.held[:0], nil
	}
	size := len(w.held) + len(data)
	if w.chunked && size > 0 {
		w.out = append(strconv.AppendInt(w.out, int64(size), 16), "\r\n"...)
	}
	w.out, w.held = append(w.out, w.held...), w.held[:0]
	if w.chunked && size > 0 && len(data) == 0 {
		w.out = append(w.out, "\r\n"...)
	}
	if w.chunked && last {
		w.out = append(w.out, "0\r\n\r\n"...)
	}
	if len(w.out)+len(data) > 0 {
		var sent int
		if sent, w.err = w.conn.server.send(w.conn.net, w.out, data); w.err != nil {
			w.conn.cancel()
			return max(sent-len(w.out), 0), w.err
		}
	}
	// The end of data's chunk goes with whatever comes next.
	if w.out = w.out[:0]; w.chunked && len(data) > 0 {
		w.out = append(w.out, "\r\n"...)
	}
	return taken, nil
}

// finish ends the response, and reports whether the connection can take another request.
func (w *response) finish() (reusable bool) {
	w.WriteHeader(http.StatusOK)
	_, err := w.send(nil, true)
	if err == nil {
		clear(w.header)
		scratches.Put(w.scratch)
	}
	w.scratch = nil
	return err == nil && !w.closing && (w.headOnly || w.length < 0 || w.written == w.length)
}

// abort sends what the handler has written, since that may have been charged for, and leaves the body without its end.
func (w *response) abort() {
	if w.written > 0 && w.written != w.length {
		w.Flush()
	}
	w.scratch = nil
}
