package provider

import (
	"net/http"
	"strings"

	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// In its other modes gin writes to standard output, which belongs to --json.
func init() { gin.SetMode(gin.ReleaseMode) }

// rawBlock is a result that is sent as it is, not as JSON.
type rawBlock []byte

func (p *provider) routes() *gin.Engine {
	router := gin.New()
	router.HandleMethodNotAllowed = true
	router.NoRoute(func(c *gin.Context) { problem.Write(c.Writer, service.UnknownRoute(c.Request)) })
	router.NoMethod(p.answer(0, func(c *gin.Context) (any, error) {
		return nil, problem.New(http.StatusMethodNotAllowed, "method-not-allowed", "this route does not take %.20s", c.Request.Method)
	}))
	for pattern, handler := range p.CommonRoutes(nil) {
		method, path, _ := strings.Cut(pattern, " ")
		router.Handle(method, path, gin.WrapF(handler))
	}
	router.GET("/deployment.json", func(c *gin.Context) { web.WriteJSON(c.Writer, http.StatusOK, p.Market.Deployment) })

	router.POST("/v1/sign-ins", p.answer(http.StatusCreated, p.postSignIn))
	router.POST("/v1/sessions", p.answer(http.StatusCreated, p.postSession))
	router.DELETE("/v1/sessions/current", p.answer(http.StatusOK, p.deleteSession))

	api := router.Group("/v1", p.authenticate)
	api.GET("/status", p.answer(http.StatusOK, p.getStatus))
	api.POST("/contents", p.answer(http.StatusCreated, p.postContent))
	api.GET("/contents", p.answer(http.StatusOK, p.listContents))
	api.DELETE("/contents/:cid", p.answer(http.StatusAccepted, p.withdrawContent))
	api.POST("/orders", p.answer(http.StatusCreated, p.once(p.postOrder)))
	api.GET("/orders", p.answer(http.StatusOK, p.listOrders))
	api.GET("/orders/:id", p.answer(http.StatusOK, p.getOrder))
	api.POST("/orders/:id/top-up", p.answer(http.StatusOK, p.once(p.topUpOrder)))
	api.POST("/orders/:id/close", p.answer(http.StatusOK, p.once(p.closeOrder)))
	api.POST("/grants", p.answer(http.StatusCreated, p.postGrant))

	api.GET("/contents/:cid/files", p.answer(http.StatusOK, p.listFiles))
	api.GET("/orders/:id/events", p.answer(http.StatusOK, p.listEvents))
	api.GET("/orders/:id/events.csv", p.export(p.eventRows))
	api.GET("/orders/:id/figures", p.answer(http.StatusOK, p.getFigures))
	api.GET("/orders/:id/figures.csv", p.export(p.figureRows))
	api.POST("/quotes", p.answer(http.StatusOK, p.postQuote))
	api.POST("/faucet", p.answer(http.StatusOK, p.postFaucet))
	api.GET("/wallet", p.answer(http.StatusOK, p.getWallet))
	api.POST("/wallet/deposit", p.answer(http.StatusOK, p.planDeposit))
	api.POST("/wallet/withdraw", p.answer(http.StatusOK, p.planWithdrawal))
	api.POST("/wallet/authorize", p.answer(http.StatusOK, p.planAuthorization))
	api.POST("/wallet/revoke", p.answer(http.StatusOK, p.planRevocation))
	api.POST("/wallet/fund-agent", p.answer(http.StatusOK, p.planGas))
	api.POST("/wallet/orders", p.answer(http.StatusOK, p.planOrder))
	api.POST("/wallet/orders/:id/top-up", p.answer(http.StatusOK, p.planTopUp))
	api.POST("/wallet/orders/:id/close", p.answer(http.StatusOK, p.planClosing))
	api.GET("/transactions/:hash", p.answer(http.StatusOK, p.getTransaction))

	router.POST(protocol.OffersRoute, p.forEdges(p.postOffer))
	router.POST(protocol.CommitmentsRoute, p.forEdges(p.postCommitment))
	router.POST(protocol.DeclinesRoute, p.forEdges(p.postDecline))
	router.POST(protocol.AcceptancesRoute, p.forEdges(p.postAcceptance))
	router.POST(protocol.StatementsRoute, p.forEdges(p.postStatement))
	router.POST(protocol.OpeningsRoute, p.forEdges(p.postOpening))
	router.GET(protocol.BlocksRoute+"/:cid", p.forEdges(p.getBlock))
	return router
}

func (p *provider) answer(status int, handle func(*gin.Context) (any, error)) gin.HandlerFunc {
	return func(c *gin.Context) {
		result, err := handle(c)
		if err != nil {
			p.Fail(c.Writer, c.Request, err)
		} else if block, isBlock := result.(rawBlock); isBlock {
			c.Data(status, "application/vnd.ipld.raw", block)
		} else {
			web.WriteJSON(c.Writer, status, result)
		}
	}
}

func (p *provider) forEdges(handle func(*gin.Context, protocol.Pass) (any, error)) gin.HandlerFunc {
	return p.answer(http.StatusOK, func(c *gin.Context) (any, error) {
		pass, err := p.Peers.CheckPass(c.Request)
		if err == nil {
			err = p.edgeLimits.Check(pass.Edge)
		}
		if err != nil {
			return nil, err
		}
		return handle(c, pass)
	})
}
