// Package console is the web console of providers and edges, and the terminal for browsers. The
// sources are in web, and "make generate" builds them into static.
package console

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"embed"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	prefix = "/console/"
	// policy lets a page run only the embedded scripts. It may connect anywhere, because the
	// preview fetches from edges.
	policy = "default-src 'none'; script-src 'self'; worker-src 'self'; style-src 'self'; img-src 'self' data:; media-src 'self'; " +
		"connect-src 'self' http: https:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)

//go:embed static
var static embed.FS

// Config says which console to serve. All of it is public.
type Config struct {
	// Role is "provider" or "edge".
	Role string `json:"role"`
	// RPC is the endpoint to offer a wallet that does not know the chain.
	RPC string `json:"rpc,omitempty"`
	// Dev says that the market gives out test coins.
	Dev bool `json:"dev"`
}

type console struct {
	config  Config
	service *service.Service
}

// Before serves the console in front of a role's API, and keeps other sites' pages from calling that API.
func Before(api http.Handler, s *service.Service, cfg Config) http.Handler {
	c := &console{config: cfg, service: s}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name, isOurs := strings.CutPrefix(r.URL.Path, prefix)
		switch reads := r.Method == http.MethodGet || r.Method == http.MethodHead; {
		case strings.HasPrefix(r.URL.Path, "/v1/") && web.FromOtherSite(r):
			problem.Write(w, problem.New(http.StatusForbidden, "cross-site", "pages of other sites may not call this API"))
		case reads && (r.URL.Path == "/" || r.URL.Path+"/" == prefix):
			http.Redirect(w, r, prefix, http.StatusFound)
		case reads && isOurs && name == "config.json":
			c.serveConfig(w)
		case reads && isOurs:
			serveFile(w, r, name)
		default:
			api.ServeHTTP(w, r)
		}
	})
}

func serveFile(w http.ResponseWriter, r *http.Request, name string) {
	if name == "" {
		name = "index.html"
	}
	data, err := static.ReadFile("static/" + name)
	if err != nil {
		problem.Write(w, problem.New(http.StatusNotFound, "unknown-route", "the console has no file %.100q", name))
		return
	}
	header := w.Header()
	header.Set("Content-Security-Policy", policy)
	header.Set("Cross-Origin-Opener-Policy", "same-origin-allow-popups")
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Referrer-Policy", "no-referrer")
	header.Set("Cache-Control", "no-cache")
	header.Set("Etag", fmt.Sprintf(`"%x"`, sha256.Sum256(data)))
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(data))
}

func (c *console) serveConfig(w http.ResponseWriter) {
	// The console must open also while the chain is away, when it is needed most.
	unit := cmp.Or(c.service.Market.Unit(), money.SmallestUnit)
	web.WriteJSON(w, http.StatusOK, struct {
		Config
		Market chain.Deployment `json:"market"`
		Unit   money.Unit       `json:"unit"`
		Coin   money.Unit       `json:"coin"`
		// Recent lets the page check a wallet whose node has pruned the market's first block.
		Recent ledger.Block `json:"recent"`
	}{c.config, c.service.Market.Deployment, unit, chain.Coin(c.service.Market.ChainID), c.service.Market.Snapshot().Final.Block})
}
