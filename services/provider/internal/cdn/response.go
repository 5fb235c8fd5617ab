package cdn

import (
	"fmt"
	"maps"
	"net/http"

	"github.com/edgepact/edgepact/internal/web/ranges"
)

// response holds its header back until the first byte, so that a failure before then can be told properly.
type response struct {
	http.ResponseWriter
	status int
	header http.Header
	begun  bool
	sent   uint64
}

func (r *response) begin() {
	if !r.begun {
		r.begun = true
		maps.Copy(r.Header(), r.header)
		r.WriteHeader(r.status)
	}
}

func (r *response) Write(data []byte) (int, error) {
	r.begin()
	n, err := r.ResponseWriter.Write(data)
	r.sent += uint64(n)
	return n, err
}

// chooseRange returns the part of a file that a Range header asks for. Several ranges are answered with the whole file, as RFC 9110 allows.
func (r *response) chooseRange(asked string, size uint64) (ranges.Range, error) {
	parts, err := ranges.Parse(r.Header(), asked, size)
	if err != nil || len(parts) != 1 {
		return ranges.Range{Length: size}, err
	}
	r.status = http.StatusPartialContent
	r.header.Set("Content-Range", parts[0].ContentRange(size))
	return parts[0], nil
}

// end takes the result of writing the body. A failure after the header has gone breaks the connection.
func (r *response) end(err error) error {
	if err == nil {
		r.begin()
	} else if r.begun {
		return fmt.Errorf("%w: %w", http.ErrAbortHandler, err)
	}
	return err
}
