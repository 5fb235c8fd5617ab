package edge

import (
	"net/http"
	"net/netip"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/services/edge/internal/gateway"
)

const getContent = "GET " + gateway.ContentPath + "{ref...}"

// publicHandler spares a request for content the search among the routes, unless its path may have to be cleaned.
func (e *edge) publicHandler() http.HandlerFunc {
	routes := e.publicRoutes()
	content, all := routes[getContent], routes.Handler()
	return func(w http.ResponseWriter, r *http.Request) {
		if path := r.URL.Path; r.Method == http.MethodGet && r.URL.RawPath == "" && strings.HasPrefix(path, gateway.ContentPath) &&
			!strings.Contains(path, "//") && !strings.Contains(path, "/.") {
			content(w, r)
		} else {
			all.ServeHTTP(w, r)
		}
	}
}

func (e *edge) publicRoutes() service.Routes {
	limits := web.NewLimiter[netip.Addr](e.config.RateLimit)
	// forAnybody applies the rate limit by address. Loopback is spared, since a proxy in front comes from there.
	forAnybody := func(handle func(http.ResponseWriter, *http.Request) error) http.HandlerFunc {
		return func(w http.ResponseWriter, r *http.Request) {
			gateway.AllowPages(w.Header())
			var err error
			if origin := web.Origin(r); !origin.IsLoopback() {
				err = limits.Check(origin)
			}
			if err == nil {
				err = handle(w, r)
			}
			if err != nil {
				e.service.Fail(w, r, err)
			}
		}
	}
	forEdges := func(handle func(http.ResponseWriter, *http.Request, common.Address) error) http.HandlerFunc {
		return forAnybody(func(w http.ResponseWriter, r *http.Request) error {
			pass, err := e.service.Peers.CheckPass(r)
			if err != nil {
				return err
			}
			return handle(w, r, pass.Edge)
		})
	}
	routes := service.Routes{
		getContent:                    forAnybody(e.beacon.Counting(e.gateway.GetContent)),
		"GET " + protocol.BeaconRoute: forAnybody(e.beacon.Get),
		"GET " + protocol.OutlineRoute + "/{ref...}": forAnybody(e.gateway.GetOutline),
		"POST " + protocol.ReceiptsRoute:             forAnybody(e.gateway.PostReceipt),
		"POST " + protocol.ChallengesRoute:           forAnybody(e.settler.PostChallenge),

		"GET " + protocol.ReportsRoute:                     forAnybody(e.reports.GetListing),
		"GET " + protocol.ReportsRoute + "/{topic}/{slot}": forAnybody(e.reports.GetPacts),

		"GET " + protocol.QuotesRoute + "/{order}/{item}":         forEdges(e.seller.GetQuote),
		"GET " + protocol.SharesRoute + "/{order}/{item}/{block}": forEdges(e.seller.GetShare),
		"POST " + protocol.TradeReceiptsRoute:                     forEdges(e.seller.PostReceipt),
		"POST " + protocol.BallotsRoute:                           forEdges(e.consensus.PostBallots),
	}
	for _, route := range []string{"/ipfs/{ref...}", protocol.OutlineRoute + "/{ref...}", protocol.ReceiptsRoute} {
		routes["OPTIONS "+route] = gateway.Preflight
	}
	return e.service.CommonRoutes(routes)
}

func (e *edge) adminRoutes() service.Routes {
	s := e.service
	return s.CommonRoutes(service.Routes{
		"GET /v1/status":            s.ForOperator(e.admin.GetStatus),
		"GET /v1/items/{ref...}":    s.ForOperator(e.admin.Explain),
		"GET /v1/orders/{id}/files": s.ForOperator(e.admin.ListFiles),
		"GET /v1/neighbours":        s.ForOperator(e.admin.ListNeighbours),
		"PUT /v1/drain":             s.ForOperator(e.admin.SetDraining),
		"DELETE /v1/drain":          s.ForOperator(e.admin.SetDraining),
	})
}
