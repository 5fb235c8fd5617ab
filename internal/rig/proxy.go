package rig

import (
	"bytes"
	"encoding/json"
	"io"
	"log"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"sync/atomic"
	"testing"
)

// Rule may answer a request in place of next, or tamper with what next answers.
type Rule func(w http.ResponseWriter, r *http.Request, next http.Handler)

// Proxy stands in front of a server.
type Proxy struct {
	URL    string
	server *httptest.Server
	rule   atomic.Pointer[Rule]
}

// NewProxy starts a proxy that passes everything on.
func NewProxy(t testing.TB, target string) *Proxy {
	parsed, err := url.Parse(target)
	if err != nil {
		t.Fatal(err)
	}
	next := &httputil.ReverseProxy{
		Rewrite:      func(r *httputil.ProxyRequest) { r.SetURL(parsed) },
		ErrorHandler: func(http.ResponseWriter, *http.Request, error) { panic(http.ErrAbortHandler) },
		ErrorLog:     log.New(io.Discard, "", 0),
		Transport:    &http.Transport{MaxIdleConnsPerHost: 64},
	}
	p := &Proxy{}
	p.server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_ = http.NewResponseController(w).EnableFullDuplex() // Kubo answers while it still reads
		if rule := p.rule.Load(); rule != nil {
			(*rule)(w, r, next)
		} else {
			next.ServeHTTP(w, r)
		}
	}))
	p.URL = p.server.URL
	t.Cleanup(func() { p.Cut(); p.server.Close() })
	return p
}

// Set makes a rule apply to every request.
func (p *Proxy) Set(rule Rule) { p.rule.Store(&rule) }

// Cut breaks every connection, now and until Restore.
func (p *Proxy) Cut() {
	p.Set(func(http.ResponseWriter, *http.Request, http.Handler) { panic(http.ErrAbortHandler) })
	p.server.CloseClientConnections()
}

// Restore passes everything on again.
func (p *Proxy) Restore() { p.rule.Store(nil) }

// OnRPC returns a rule for single calls of one JSON-RPC method. Its answer is a "result" or an
// "error" member, or "" to pass the call on.
func OnRPC(method string, answer func(params []json.RawMessage) string) Rule {
	return func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		body, _ := io.ReadAll(r.Body)
		var call struct {
			ID     json.RawMessage
			Method string
			Params []json.RawMessage
		}
		if json.Unmarshal(body, &call) == nil && call.Method == method {
			if member := answer(call.Params); member != "" {
				w.Header().Set("Content-Type", "application/json")
				_, _ = io.WriteString(w, `{"jsonrpc":"2.0","id":`+string(call.ID)+`,`+member+`}`)
				return
			}
		}
		r.Body = io.NopCloser(bytes.NewReader(body))
		next.ServeHTTP(w, r)
	}
}

// LoseAnswers returns a rule that passes on the calls of one JSON-RPC method, and then breaks the
// connection in place of the answer whenever lose says so.
func LoseAnswers(method string, lose func() bool) Rule {
	return func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		body, _ := io.ReadAll(r.Body)
		r.Body = io.NopCloser(bytes.NewReader(body))
		if bytes.Contains(body, []byte(`"`+method+`"`)) && lose() {
			next.ServeHTTP(httptest.NewRecorder(), r)
			panic(http.ErrAbortHandler)
		}
		next.ServeHTTP(w, r)
	}
}

// Forge returns a rule that changes a byte in the answers to some requests.
func Forge(match func(*http.Request) bool) Rule {
	return func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		if !match(r) {
			next.ServeHTTP(w, r)
			return
		}
		recorded := httptest.NewRecorder()
		next.ServeHTTP(recorded, r)
		maps.Copy(w.Header(), recorded.Header())
		w.WriteHeader(recorded.Code)
		if body := recorded.Body.Bytes(); len(body) > 0 {
			body[len(body)/2] ^= 1
			_, _ = w.Write(body)
		}
	}
}
