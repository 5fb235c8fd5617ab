package service

import (
	"cmp"
	"errors"
	"log/slog"
	"maps"
	"net/http"

	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/openapi"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// Routes maps patterns of http.ServeMux to their handlers.
type Routes map[string]http.HandlerFunc

// CommonRoutes returns those that every listener has, with a role's own.
func (s *Service) CommonRoutes(own Routes) Routes {
	routes := Routes{
		"GET /healthz":           s.serveHealth,
		"GET /metrics":           s.serveMetrics,
		"GET " + CheckpointRoute: s.ForOperator(s.getCheckpoint),
		"GET /openapi.json": func(w http.ResponseWriter, _ *http.Request) {
			web.WriteJSON(w, http.StatusOK, openapi.Document(s.role.String()))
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
func (s *Service) ForOperator(answer func(*http.Request) (any, error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		var result any
		err := web.CheckToken(w, r, s.Token)
		if err == nil {
			result, err = answer(r)
		}
		if err != nil {
			s.Fail(w, r, err)
			return
		}
		web.WriteJSON(w, http.StatusOK, result)
	}
}

// Fail answers a request with an error, and logs the cause if the client is not told it. The causes
// of problems are logged at most once a second, since an outage fails every request. An error that
// wraps http.ErrAbortHandler breaks the connection, which is the only way to take back a body that has begun.
func (s *Service) Fail(w http.ResponseWriter, r *http.Request, err error) {
	log := func(level slog.Level) {
		s.Log.Log(r.Context(), level, "a request failed", "method", r.Method, "path", problem.Clean(r.URL.Path), "error", cmp.Or(problem.Cause(err), err))
	}
	switch {
	case r.Context().Err() != nil:
	case errors.Is(err, http.ErrAbortHandler):
		s.causeLog.Do(func() { log(slog.LevelWarn) })
	case problem.Status(err) == 0:
		log(slog.LevelError)
	case problem.Cause(err) != nil:
		s.causeLog.Do(func() { log(slog.LevelWarn) })
	}
	if errors.Is(err, http.ErrAbortHandler) {
		panic(http.ErrAbortHandler)
	}
	problem.Write(w, err)
}
