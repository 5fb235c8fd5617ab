package edge

import (
	"net/http"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/web"
)

func (e *edge) publicRoutes() service.Routes {
	routes := service.Routes{
		"GET /ipfs/{ref...}":                         e.limited(e.getContent),
		"GET " + protocol.OutlineRoute + "/{ref...}": e.limited(e.getOutline),
		"POST " + protocol.ReceiptsRoute:             e.limited(e.postReceipt),
		"POST " + protocol.ChallengesRoute:           e.limited(e.postChallenge),

		"GET " + protocol.QuotesRoute + "/{order}/{item}":         e.forEdges(e.getQuote),
		"GET " + protocol.SharesRoute + "/{order}/{item}/{block}": e.forEdges(e.getShare),
		"POST " + protocol.TradeReceiptsRoute:                     e.forEdges(e.postTradeReceipt),
		"POST " + protocol.BallotsRoute:                           e.forEdges(e.postBallots),
	}
	for _, route := range []string{"/ipfs/{ref...}", protocol.OutlineRoute + "/{ref...}", protocol.ReceiptsRoute} {
		routes["OPTIONS "+route] = preflight
	}
	return e.CommonRoutes(routes)
}

func (e *edge) adminRoutes() service.Routes {
	return e.CommonRoutes(service.Routes{
		"GET /v1/status":            e.ForOperator(func(*http.Request) (any, error) { return e.status(), nil }),
		"GET /v1/items/{ref...}":    e.ForOperator(e.explain),
		"GET /v1/orders/{id}/files": e.ForOperator(e.listFiles),
		"GET /v1/neighbours":        e.ForOperator(e.listNeighbours),
		"PUT /v1/drain":             e.ForOperator(func(*http.Request) (any, error) { return e.setDraining(true) }),
		"DELETE /v1/drain":          e.ForOperator(func(*http.Request) (any, error) { return e.setDraining(false) }),
	})
}

// limited applies the rate limit by address. Loopback is spared, since a proxy in front comes from there.
func (e *edge) limited(handle func(http.ResponseWriter, *http.Request) error) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		allowPages(w.Header())
		var err error
		if origin := web.Origin(r); !origin.IsLoopback() {
			err = e.addressLimits.Check(origin)
		}
		if err == nil {
			err = handle(w, r)
		}
		if err != nil {
			e.Fail(w, r, err)
		}
	}
}

// forEdges is limited for a route that only enrolled edges may use.
func (e *edge) forEdges(handle func(http.ResponseWriter, *http.Request, common.Address) error) http.HandlerFunc {
	return e.limited(func(w http.ResponseWriter, r *http.Request) error {
		pass, err := e.Peers.CheckPass(r)
		if err != nil {
			return err
		}
		return handle(w, r, pass.Edge)
	})
}
