package web

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"strings"

	"github.com/edgepact/edgepact/internal/web/problem"
)

// MaxBody is the limit on JSON bodies, for all but claims.
const MaxBody = 256 << 10

// ReadBody returns a request's body, which must have at most limit bytes.
func ReadBody(w http.ResponseWriter, r *http.Request, limit int64) ([]byte, error) {
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, limit))
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return nil, problem.New(http.StatusRequestEntityTooLarge, "too-large", "the body may have at most %d bytes", limit)
	}
	if err != nil {
		return nil, problem.New(http.StatusBadRequest, "malformed-request", "the body did not arrive whole, or came too slowly")
	}
	return body, nil
}

// ReadJSON decodes a request's body, which must be one value of at most limit bytes with no unknown field.
func ReadJSON(w http.ResponseWriter, r *http.Request, limit int64, value any) error {
	body, err := ReadBody(w, r, limit)
	if err != nil {
		return err
	}
	decoder := json.NewDecoder(bytes.NewReader(bytes.TrimPrefix(body, []byte("\ufeff"))))
	decoder.DisallowUnknownFields()
	if err = decoder.Decode(value); err == nil && decoder.More() {
		err = errors.New("there is more after the first value")
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && mismatch.Field != "" {
		err = fmt.Errorf("the field %q cannot be this %s (amounts are decimal strings)", mismatch.Field, mismatch.Value)
	}
	if errors.Is(err, io.EOF) {
		err = errors.New("it is empty")
	}
	if err != nil {
		return problem.New(http.StatusBadRequest, "malformed-request", "the JSON body is malformed: %s", problem.Clean(strings.TrimPrefix(err.Error(), "json: ")))
	}
	return nil
}

// WriteJSON answers a request.
func WriteJSON(w http.ResponseWriter, status int, value any) {
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("Cache-Control", "no-store")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(value) // the client is gone
}

// Peer is another party's HTTP API. Its failures come back as problems.
type Peer struct {
	Client *http.Client
	URL    string
	// Header goes with every request.
	Header http.Header
}

// Bearer returns the header that carries an API token.
func Bearer(token string) http.Header { return http.Header{"Authorization": {"Bearer " + token}} }

// Do makes a request and returns a successful response, whose body the caller closes.
func (p Peer) Do(ctx context.Context, method, path string, header http.Header, body io.Reader) (*http.Response, error) {
	request, err := http.NewRequestWithContext(ctx, method, p.URL+path, body)
	if err != nil {
		return nil, err
	}
	maps.Copy(request.Header, p.Header)
	maps.Copy(request.Header, header)
	response, err := p.Client.Do(request)
	if err != nil {
		return nil, err
	}
	if response.StatusCode/100 != 2 {
		defer response.Body.Close()
		return nil, problem.Read(response)
	}
	return response, nil
}

// Call sends in as JSON and decodes the answer into out. Either may be nil.
func (p Peer) Call(ctx context.Context, method, path string, in, out any) error {
	var body []byte
	if in != nil {
		var err error
		if body, err = json.Marshal(in); err != nil {
			return err
		}
	}
	return p.Send(ctx, method, path, "application/json", bytes.NewReader(body), out)
}

// Send sends a body of any type and decodes the JSON answer into out, unless that is nil.
func (p Peer) Send(ctx context.Context, method, path, contentType string, body io.Reader, out any) error {
	response, err := p.Do(ctx, method, path, http.Header{"Content-Type": {contentType}}, body)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	if err := Decode(response, out); err != nil {
		return fmt.Errorf("read the answer to %s %s: %w", method, path, err)
	}
	return nil
}

// Decode reads a JSON answer of bounded size into out, unless that is nil.
func Decode(response *http.Response, out any) error {
	answer, err := io.ReadAll(io.LimitReader(response.Body, 16*MaxBody))
	if err != nil || out == nil {
		return err
	}
	return json.Unmarshal(answer, out)
}
