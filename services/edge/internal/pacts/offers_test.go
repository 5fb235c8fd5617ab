package pacts_test

import (
	"net/http"
	"net/http/httptest"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestAnAnswerThatComesAfterItsOrderIsForgottenMakesNoPact(t *testing.T) {
	m := testmarket.New(t)
	provider, front := m.ProviderBehindProxy()
	var held atomic.Bool
	released := make(chan struct{})
	release := sync.OnceFunc(func() { close(released) })
	defer release()
	front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		if r.URL.Path != protocol.OffersRoute {
			next.ServeHTTP(w, r)
			return
		}
		answer := httptest.NewRecorder()
		next.ServeHTTP(answer, r)
		if answer.Code == http.StatusOK {
			held.Store(true)
			<-released
		}
		w.WriteHeader(answer.Code)
		_, _ = w.Write(answer.Body.Bytes())
	})
	node := m.Edge()
	provider.Publish(rig.Files{"a": []byte("alpha")}, map[string]any{"slots": 3})
	m.Await("an offer", held.Load)
	m.SkipTo(m.Start(m.Slot() + 7))
	m.Await("the order's end", func() bool { return len(node.Status().Orders) == 0 })

	release()
	later := provider.Publish(rig.Files{"b": []byte("beta")}, nil)
	provider.AwaitEdges(later.ID, 1, 0)
	node.Stop()
	require.NotEmpty(t, node.Start().Status().Obligations, "the edge starts again, with the later order's pacts")
}
