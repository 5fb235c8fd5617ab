package quick

import (
	"net/http"
	"net/textproto"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/net/http/httpguts"
)

// Fields is part of a header, ready to be sent many times.
type Fields struct {
	text   string
	typed  bool
	length int64
}

// NewFields formats a header, which must not have Date or Connection.
func NewFields(header http.Header) *Fields {
	w := response{status: http.StatusOK, length: -1}
	text := w.appendFields(nil, header)
	return &Fields{text: string(text), typed: w.typed, length: w.length}
}

// Begin sends the status 200 with these fields and those in w's header, which must be others. It does so only
// if w is a response of this package that has not begun, and reports whether it did.
func (f *Fields) Begin(w http.ResponseWriter) bool {
	own, isOwn := w.(*response)
	if !isOwn || own.status != 0 {
		return false
	}
	own.WriteHeader(http.StatusOK)
	own.out, own.typed, own.length = append(own.out, f.text...), own.typed || f.typed, max(own.length, f.length)
	return true
}

func (w *response) WriteHeader(status int) {
	if w.status != 0 || status < http.StatusOK {
		return
	}
	w.status = status
	out := append(strconv.AppendInt(append(w.out, "HTTP/1.1 "...), int64(status), 10), ' ')
	w.out = w.appendFields(append(append(out, http.StatusText(status)...), "\r\n"...), w.header)
	if _, dated := w.header["Date"]; !dated {
		w.out = append(w.out, dateLine()...)
	}
}

func (w *response) appendFields(out []byte, header http.Header) []byte {
	for name, values := range header {
		if w.note(name, values) && httpguts.ValidHeaderFieldName(name) {
			for _, value := range values {
				out = appendField(out, name, value)
			}
		}
	}
	return out
}

// note takes in what a field means for the framing, and reports whether to send it as it is.
func (w *response) note(name string, values []string) bool {
	switch name {
	case "Content-Length":
		if len(values) > 0 && w.allowsBody() {
			if length, err := strconv.ParseUint(values[0], 10, 63); err == nil {
				w.length = int64(length)
			}
		}
		return false
	case "Connection":
		w.closing = w.closing || httpguts.HeaderValuesContainsToken(values, "close")
		return false
	case "Transfer-Encoding", "Trailer":
		return false
	case "Content-Type":
		w.typed = true
		return w.status != http.StatusNotModified
	case "Content-Encoding":
		w.typed = true
	}
	return true
}

var lineBreaks = strings.NewReplacer("\r", " ", "\n", " ")

func appendField(out []byte, name, value string) []byte {
	if strings.IndexByte(value, '\n') >= 0 || strings.IndexByte(value, '\r') >= 0 {
		value = lineBreaks.Replace(value)
	}
	return append(append(append(append(out, name...), ": "...), textproto.TrimString(value)...), "\r\n"...)
}

type date struct {
	second int64
	line   string
}

var lastDate atomic.Pointer[date]

func dateLine() string {
	now, last := time.Now(), lastDate.Load()
	if last == nil || last.second != now.Unix() {
		last = &date{now.Unix(), "Date: " + now.UTC().Format(http.TimeFormat) + "\r\n"}
		lastDate.Store(last)
	}
	return last.line
}
