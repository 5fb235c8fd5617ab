package provider

import (
	_ "embed"
	"net/http"
	"slices"
	"strconv"

	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/problem"
	"github.com/edgepact/edgepact/internal/protocol"
	"github.com/edgepact/edgepact/internal/web"
)

const (
	defaultPage = 100
	maxPage     = 1000
)

//go:embed openapi.json
var openAPI []byte

// In its other modes gin writes to standard output, which belongs to --json.
func init() { gin.SetMode(gin.ReleaseMode) }

// rawBlock is a result that is sent as it is, not as JSON.
type rawBlock []byte

func (p *provider) routes() *gin.Engine {
	router := gin.New()
	router.HandleMethodNotAllowed = true
	router.NoRoute(p.answer(0, func(c *gin.Context) (any, error) {
		return nil, problem.New(http.StatusNotFound, "unknown-route", "there is no route %.100q; /openapi.json lists them", c.Request.URL.Path)
	}))
	router.NoMethod(p.answer(0, func(c *gin.Context) (any, error) {
		return nil, problem.New(http.StatusMethodNotAllowed, "method-not-allowed", "this route does not take %.20s", c.Request.Method)
	}))
	router.GET("/healthz", gin.WrapF(p.ServeHealth))
	router.GET("/metrics", gin.WrapF(p.ServeMetrics))
	router.GET("/deployment.json", func(c *gin.Context) { web.WriteJSON(c.Writer, http.StatusOK, p.Market) })
	router.GET("/openapi.json", func(c *gin.Context) { c.Data(http.StatusOK, "application/json", openAPI) })

	router.POST("/v1/sign-ins", p.answer(http.StatusCreated, p.postSignIn))
	router.POST("/v1/sessions", p.answer(http.StatusCreated, p.postSession))
	router.DELETE("/v1/sessions/current", p.answer(http.StatusOK, p.deleteSession))

	api := router.Group("/v1", p.authenticate)
	api.POST("/contents", p.answer(http.StatusCreated, p.postContent))
	api.GET("/contents", p.answer(http.StatusOK, p.listContents))
	api.DELETE("/contents/:cid", p.answer(http.StatusAccepted, p.withdrawContent))
	api.POST("/orders", p.answer(http.StatusCreated, p.postOrder))
	api.GET("/orders", p.answer(http.StatusOK, p.listOrders))
	api.GET("/orders/:id", p.answer(http.StatusOK, p.getOrder))
	api.POST("/orders/:id/top-up", p.answer(http.StatusOK, p.topUpOrder))
	api.POST("/orders/:id/close", p.answer(http.StatusOK, p.closeOrder))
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
			c.Header("Location", "")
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
		pass, err := p.CheckPass(c.Request)
		if err == nil {
			err = p.edgeLimits.Check(pass.Edge)
		}
		if err != nil {
			return nil, err
		}
		return handle(c, pass)
	})
}

// page cuts a list by the query's "after" and "limit", and returns the "after" of the next page.
func page[T any](c *gin.Context, list []T, key func(T) string) (_ []T, next string, _ error) {
	limit, err := queryNumber(c, "limit", defaultPage, maxPage)
	if err != nil {
		return nil, "", err
	}
	if after := c.Query("after"); after != "" {
		i := slices.IndexFunc(list, func(entry T) bool { return key(entry) == after })
		if i < 0 {
			return nil, "", problem.New(http.StatusBadRequest, "malformed-request", `"after" names nothing in this list`)
		}
		list = list[i+1:]
	}
	if len(list) > limit {
		list, next = list[:limit], key(list[limit-1])
	}
	return append([]T{}, list...), next, nil
}

func queryNumber(c *gin.Context, name string, otherwise, most int) (int, error) {
	if c.Query(name) == "" {
		return otherwise, nil
	}
	number, err := strconv.Atoi(c.Query(name))
	if err != nil || number < 1 || number > most {
		return 0, problem.New(http.StatusBadRequest, "malformed-request", "%q must be a number from 1 to %d", name, most)
	}
	return number, nil
}
