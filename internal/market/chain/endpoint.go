package chain

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/net/http/httpguts"
)

const (
	requestTimeout = 15 * time.Second
	maxAnswerBytes = 64 << 20
	maxEndpoints   = 8
	// shortestSecret keeps words such as "v3" in a node's messages readable.
	shortestSecret = 5
)

// endpoint is one node's address. Hosted nodes take their API key in the URL or in a header, so
// only the scheme and the host are ever shown.
type endpoint struct {
	target  *url.URL
	header  http.Header
	secrets *strings.Replacer
	// chainID is what the node said that its chain is, or zero.
	chainID atomic.Uint64
}

// nextURL finds the commas between URLs, and not one in a URL's query.
var nextURL = regexp.MustCompile(`(?i),\s*[a-z]+://`)

// parseEndpoints reads a list of URLs, and a list of headers of which the first is for the first
// URL and so on. No error quotes either.
func parseEndpoints(urls, headers string) (endpoints []*endpoint, _ error) {
	var texts []string
	for at := nextURL.FindStringIndex(urls); at != nil; at = nextURL.FindStringIndex(urls) {
		texts, urls = append(texts, urls[:at[0]]), urls[at[0]+1:]
	}
	texts = append(texts, urls)
	lines := strings.Split(headers, ",")
	switch {
	case len(texts) > maxEndpoints:
		return nil, fmt.Errorf("the chain can have at most %d RPC addresses", maxEndpoints)
	case len(lines) > len(texts):
		return nil, fmt.Errorf("there are %d RPC headers for %d RPC addresses: each address takes one, which cannot hold a comma", len(lines), len(texts))
	}
	lines = append(lines, make([]string, len(texts)-len(lines))...)
	for i, text := range texts {
		e, err := parseEndpoint(strings.TrimSpace(text), strings.TrimSpace(lines[i]))
		if err != nil {
			return nil, err
		}
		endpoints = append(endpoints, e)
	}
	return endpoints, nil
}

func parseEndpoint(address, header string) (*endpoint, error) {
	target, err := url.Parse(address)
	if err != nil || (target.Scheme != "http" && target.Scheme != "https") || target.Host == "" {
		return nil, errors.New("the chain's RPC address must be an http or https URL")
	}
	e := &endpoint{target: target, header: http.Header{"Content-Type": {"application/json"}, "Accept": {"application/json"}}}
	secrets := slices.Concat(strings.Split(target.Path, "/"), strings.Split(target.EscapedPath(), "/"),
		strings.FieldsFunc(target.RawQuery, func(r rune) bool { return r == '&' || r == '=' }))
	for _, values := range target.Query() {
		secrets = append(secrets, values...)
	}
	if user := target.User; user != nil {
		password, _ := user.Password()
		(&http.Request{Header: e.header}).SetBasicAuth(user.Username(), password)
		secrets = append(secrets, user.Username(), password, strings.TrimPrefix(e.header.Get("Authorization"), "Basic "))
	}
	if header != "" && header != "none" {
		name, value, _ := strings.Cut(header, ":")
		if value = strings.TrimSpace(value); !httpguts.ValidHeaderFieldName(name) || !httpguts.ValidHeaderFieldValue(value) || value == "" {
			return nil, errors.New(`an RPC header must be like "X-Api-Key: KEY" or "Authorization: Bearer KEY"`)
		}
		e.header.Set(name, value)
		secrets = append(secrets, strings.Fields(value)...)
	}
	slices.SortFunc(secrets, func(a, b string) int { return cmp.Compare(len(b), len(a)) })
	var pairs []string
	for _, secret := range secrets {
		if len(secret) >= shortestSecret {
			pairs = append(pairs, secret, "***")
		}
	}
	e.secrets = strings.NewReplacer(pairs...)
	return e, nil
}

func (e *endpoint) String() string { return e.target.Scheme + "://" + e.target.Host }

// post returns a node's whole answer to a request.
func (e *endpoint) post(ctx context.Context, transport http.RoundTripper, body []byte) (answer, error) {
	ctx, cancel := context.WithTimeout(ctx, requestTimeout)
	defer cancel()
	request := (&http.Request{Method: http.MethodPost, URL: e.target, Header: e.header, ContentLength: int64(len(body)),
		GetBody: func() (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(body)), nil }}).WithContext(ctx)
	request.Body, _ = request.GetBody() // it never fails
	response, err := transport.RoundTrip(request)
	if err != nil {
		return answer{}, err
	}
	defer response.Body.Close()
	data, err := io.ReadAll(io.LimitReader(response.Body, maxAnswerBytes+1))
	if err != nil {
		return answer{}, err
	}
	return readAnswer(response, data, e.secrets), nil
}
