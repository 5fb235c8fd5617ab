package party

import (
	"maps"
	"net/http"

	"github.com/edgepact/edgepact/internal/openapi"
	"github.com/edgepact/edgepact/internal/problem"
	"github.com/edgepact/edgepact/internal/web"
)

// Routes maps patterns of http.ServeMux to their handlers.
type Routes map[string]http.HandlerFunc

// CommonRoutes returns those that every listener has, with a role's own.
func (p *Party) CommonRoutes(own Routes) Routes {
	routes := Routes{
		"GET /healthz": p.serveHealth,
		"GET /metrics": p.serveMetrics,
		"GET /openapi.json": func(w http.ResponseWriter, _ *http.Request) {
			web.WriteJSON(w, http.StatusOK, openapi.Document(p.role.String()))
		},
	}
	maps.Copy(routes, own)
	return routes
}

// Handler serves the routes.
func (routes Routes) Handler() http.Handler {
	mux := http.NewServeMux()
	for pattern, handler := range routes {
		mux.Handle(pattern, handler)
	}
	mux.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) { problem.Write(w, UnknownRoute(r)) })
	return mux
}

// UnknownRoute is the answer to a request that no route takes.
func UnknownRoute(r *http.Request) error {
	return problem.New(http.StatusNotFound, "unknown-route", "there is no route %.20s %.100q; /openapi.json lists them", r.Method, r.URL.Path)
}

// ForOperator answers in JSON, and only to a request that has the token.
func (p *Party) ForOperator(answer func(*http.Request) (any, error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		var result any
		err := web.CheckToken(w, r, p.Token)
		if err == nil {
			result, err = answer(r)
		}
		if err != nil {
			p.Fail(w, r, err)
			return
		}
		web.WriteJSON(w, http.StatusOK, result)
	}
}

// Fail answers a request with an error, and logs one that the client is not told the cause of.
func (p *Party) Fail(w http.ResponseWriter, r *http.Request, err error) {
	if problem.Status(err) == 0 && r.Context().Err() == nil {
		p.Log.Error("a request failed", "method", r.Method, "path", problem.Clean(r.URL.Path), "error", err)
	}
	problem.Write(w, err)
}
