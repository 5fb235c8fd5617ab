package provider

import (
	"net/http"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"
	"github.com/gin-gonic/gin/render"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// In its other modes gin writes to standard output, which belongs to --json.
func init() { gin.SetMode(gin.ReleaseMode) }

func (p *provider) routes() *gin.Engine {
	router := gin.New()
	router.HandleMethodNotAllowed = true
	router.NoRoute(func(c *gin.Context) { problem.Write(c.Writer, service.UnknownRoute(c.Request)) })
	router.NoMethod(p.answer(0, func(c *gin.Context) (any, error) {
		return nil, problem.New(http.StatusMethodNotAllowed, "method-not-allowed", "this route does not take %.20s", c.Request.Method)
	}))
	for pattern, handler := range p.service.CommonRoutes(nil) {
		method, path, _ := strings.Cut(pattern, " ")
		router.Handle(method, path, gin.WrapF(handler))
	}
	router.GET("/deployment.json", func(c *gin.Context) { web.WriteJSON(c.Writer, http.StatusOK, p.service.Market.Deployment) })

	router.POST("/v1/sign-ins", p.answer(http.StatusCreated, p.sessions.PostSignIn))
	router.POST("/v1/sessions", p.answer(http.StatusCreated, p.sessions.PostSession))
	router.DELETE("/v1/sessions/current", p.answer(http.StatusOK, p.sessions.DeleteSession))

	router.POST("/v1/approvals", p.answer(http.StatusCreated, p.sessions.PostApproval))

	api := router.Group("/v1", p.sessions.Authenticate)
	api.GET("/status", p.answer(http.StatusOK, p.getStatus))
	api.POST("/contents", p.answer(http.StatusCreated, p.library.PostContent))
	api.GET("/contents", p.answer(http.StatusOK, p.library.ListContents))
	api.DELETE("/contents/:cid", p.answer(http.StatusAccepted, p.library.DeleteContent))
	api.POST("/orders", p.answer(http.StatusCreated, p.orders.Idempotent(p.orders.PostOrder)))
	api.GET("/orders", p.answer(http.StatusOK, p.orders.ListOrders))
	api.GET("/orders/:id", p.answer(http.StatusOK, p.orders.GetOrder))
	api.POST("/orders/:id/top-up", p.answer(http.StatusOK, p.orders.Idempotent(p.orders.PostTopUp)))
	api.POST("/orders/:id/close", p.answer(http.StatusOK, p.orders.Idempotent(p.orders.PostClose)))
	api.POST("/grants", p.answer(http.StatusCreated, p.grants.PostGrant))
	api.POST("/choices", p.answer(http.StatusOK, p.library.PostChoice))
	api.POST("/blocks/lacking", p.answer(http.StatusOK, p.library.PostLacking))
	api.GET("/names", p.answer(http.StatusOK, p.names.ListNames))
	api.GET("/names/:name", p.answer(http.StatusOK, p.names.GetName))
	api.PUT("/names/:name", p.answer(http.StatusOK, p.names.PutName))
	api.DELETE("/names/:name", p.answer(http.StatusOK, p.names.DeleteName))
	api.POST("/names/:name/rollback", p.answer(http.StatusOK, p.names.PostRollback))
	api.POST("/links", p.answer(http.StatusCreated, p.names.PostLink))
	api.GET("/traffic", p.answer(http.StatusOK, p.router.GetTraffic))

	api.GET("/contents/:cid/files", p.answer(http.StatusOK, p.library.ListFiles))
	api.GET("/orders/:id/events", p.answer(http.StatusOK, p.forOrder(p.feed.ListEvents)))
	api.GET("/orders/:id/events.csv", p.answer(http.StatusOK, p.forOrder(p.feed.ExportEvents)))
	api.GET("/orders/:id/figures", p.answer(http.StatusOK, p.forOrder(p.feed.GetFigures)))
	api.GET("/orders/:id/figures.csv", p.answer(http.StatusOK, p.forOrder(p.feed.ExportFigures)))
	api.POST("/quotes", p.answer(http.StatusOK, p.orders.PostQuote))
	api.POST("/faucet", p.answer(http.StatusOK, p.postFaucet))
	api.GET("/wallet", p.answer(http.StatusOK, p.wallet.GetWallet))
	api.POST("/wallet/deposit", p.answer(http.StatusOK, p.wallet.PostDeposit))
	api.POST("/wallet/withdraw", p.answer(http.StatusOK, p.wallet.PostWithdraw))
	api.POST("/wallet/authorize", p.answer(http.StatusOK, p.wallet.PostAuthorize))
	api.POST("/wallet/revoke", p.answer(http.StatusOK, p.wallet.PostRevoke))
	api.POST("/wallet/fund-agent", p.answer(http.StatusOK, p.wallet.PostFundAgent))
	api.POST("/wallet/orders", p.answer(http.StatusOK, p.wallet.PostOrder))
	api.POST("/wallet/orders/:id/top-up", p.answer(http.StatusOK, p.wallet.PostTopUp))
	api.POST("/wallet/orders/:id/close", p.answer(http.StatusOK, p.wallet.PostClose))
	api.GET("/transactions/:hash", p.answer(http.StatusOK, p.wallet.GetTransaction))

	router.POST(protocol.OffersRoute, p.forEdges(p.pacts.PostOffer))
	router.POST(protocol.CommitmentsRoute, p.forEdges(p.pacts.PostCommitment))
	router.POST(protocol.DeclinesRoute, p.forEdges(p.pacts.PostDecline))
	router.POST(protocol.RefusalsRoute, p.forEdges(p.orders.PostRefusals))
	router.POST(protocol.AcceptancesRoute, p.forEdges(p.pacts.PostAcceptance))
	router.POST(protocol.StatementsRoute, p.forEdges(p.pacts.PostStatement))
	router.POST(protocol.LinkUsesRoute, p.forEdges(p.links.PostUses))
	router.GET(protocol.LeasesRoute, p.forEdges(p.pacts.GetLeases))
	router.POST(protocol.BalancesRoute, p.forEdges(p.pacts.PostBalance))
	router.POST(protocol.CountersignaturesRoute, p.forEdges(p.pacts.PostCountersignature))
	router.POST(protocol.OpeningsRoute, p.forEdges(p.origin.PostOpening))
	router.GET(protocol.BlocksRoute+"/:cid", p.forEdges(p.origin.GetBlock))
	router.POST(protocol.BlocksRoute, p.forEdges(p.origin.PostBlocks))
	return router
}

// answer sends a handler's result as JSON, or as it is if it can render itself.
func (p *provider) answer(status int, handle func(*gin.Context) (any, error)) gin.HandlerFunc {
	return func(c *gin.Context) {
		result, err := handle(c)
		if err != nil {
			p.service.Fail(c.Writer, c.Request, err)
		} else if raw, isRaw := result.(render.Render); isRaw {
			c.Render(status, raw)
		} else {
			web.WriteJSON(c.Writer, status, result)
		}
	}
}

// forEdges admits only an enrolled edge, within its rate.
func (p *provider) forEdges(handle func(*gin.Context, protocol.Pass) (any, error)) gin.HandlerFunc {
	return p.answer(http.StatusOK, func(c *gin.Context) (any, error) {
		pass, err := p.service.Peers.CheckPass(c.Request)
		if err == nil {
			err = p.edgeLimits.Check(pass.Edge)
		}
		if err != nil {
			return nil, err
		}
		return handle(c, pass)
	})
}

// forOrder gives a handler the order that the route names.
func (p *provider) forOrder(handle func(*gin.Context, common.Hash) (any, error)) func(*gin.Context) (any, error) {
	return func(c *gin.Context) (any, error) {
		order, err := p.index.Named(c)
		if err != nil {
			return nil, err
		}
		return handle(c, order.ID)
	}
}
