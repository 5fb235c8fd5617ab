package sessions

import (
	"context"
	"net/http"
	"net/http/httputil"
	"net/url"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/web/problem"
)

// Guests lets other wallets than the provider's sign in. Each gets a service of its own.
type Guests struct {
	// Admit returns once the wallet's service is running.
	Admit func(ctx context.Context, wallet common.Address) error
	// Service returns the URL and the API token of an admitted wallet's service.
	Service func(wallet common.Address) (url, token string)
	// Transport reaches those services.
	Transport http.RoundTripper
}

// forward passes a request on to a wallet's own service, so that the page talks to one origin.
func (s *Sessions) forward(c *gin.Context, wallet common.Address) {
	unavailable := func(w http.ResponseWriter, _ *http.Request, _ error) {
		problem.Write(w, problem.New(http.StatusServiceUnavailable, "service-unavailable", "the service of %s is not running: sign in again", wallet))
	}
	address, token := s.config.Guests.Service(wallet)
	target, err := url.Parse(address)
	if err != nil {
		unavailable(c.Writer, c.Request, err)
		return
	}
	proxy := httputil.ReverseProxy{Transport: s.config.Guests.Transport, ErrorHandler: unavailable, Rewrite: func(r *httputil.ProxyRequest) {
		r.SetURL(target)
		r.Out.Header.Set("Authorization", "Bearer "+token)
		r.Out.Header.Del("Origin")
	}}
	proxy.ServeHTTP(c.Writer, c.Request)
}
