package metrics

import (
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/stretchr/testify/require"
)

func scrape(r *Registry) string {
	response := httptest.NewRecorder()
	r.ServeHTTP(response, httptest.NewRequest(http.MethodGet, "/metrics", nil))
	return response.Body.String()
}

func TestAScrapeShowsThePresentValuesOfOneService(t *testing.T) {
	registry, stored := NewRegistry(), 1.0
	registry.Gauge("stored", "Bytes stored.", func() float64 { return stored })
	setCoins := registry.OptionalGauge("coins", "Coins for gas.")
	registry.Counter("requests_total", "Requests.", "source").WithLabelValues("store").Add(3)
	require.NotContains(t, scrape(registry), "edgepact_coins")

	stored = 2
	setCoins(0)
	for _, line := range []string{"edgepact_stored 2\n", "edgepact_coins 0\n", `edgepact_requests_total{source="store"} 3`, "go_goroutines"} {
		require.Contains(t, scrape(registry), line)
	}
	require.NotContains(t, scrape(NewRegistry()), "edgepact_")
}
