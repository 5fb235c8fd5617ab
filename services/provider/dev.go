package provider

import (
	"net/http"
	"net/http/httputil"
	"net/url"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/web/problem"
)

// forward passes a request on to a wallet's own service, so that the page talks to one origin.
func (p *provider) forward(c *gin.Context, wallet common.Address) {
	unavailable := func(w http.ResponseWriter, _ *http.Request, _ error) {
		problem.Write(w, problem.New(http.StatusServiceUnavailable, "service-unavailable", "the service of %s is not running: sign in again", wallet))
	}
	address, token := p.config.Dev.Service(wallet)
	target, err := url.Parse(address)
	if err != nil {
		unavailable(c.Writer, c.Request, err)
		return
	}
	proxy := httputil.ReverseProxy{Transport: p.Peers.Transport(), ErrorHandler: unavailable, Rewrite: func(r *httputil.ProxyRequest) {
		r.SetURL(target)
		r.Out.Header.Set("Authorization", "Bearer "+token)
		r.Out.Header.Del("Origin")
	}}
	proxy.ServeHTTP(c.Writer, c.Request)
}

func (p *provider) postFaucet(c *gin.Context) (any, error) {
	if p.config.Dev == nil {
		return nil, problem.New(http.StatusNotFound, "no-faucet", `only a market that "edgepact dev" runs has test coins`)
	}
	if err := p.config.Dev.Fund(c.Request.Context(), p.Signer.Wallet); err != nil {
		return nil, err
	}
	return p.getWallet(c)
}
