package testmarket

import (
	"io"
	"net"
	"net/http"
	"slices"
	"strings"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// PublishAs is Publish, and then points a name at the order.
func (n *Node) PublishAs(name string, files rig.Files, terms map[string]any) publish.Order {
	n.market.t.Helper()
	order := n.Publish(files, terms)
	n.Call(http.MethodPut, publish.NameRoute(name), publish.NameChange{Order: order.ID}, nil)
	return order
}

// Name returns one of a provider's names as it stands.
func (n *Node) Name(name string) (named publish.Name) {
	n.Call(http.MethodGet, publish.NameRoute(name), nil, &named)
	return named
}

// Viewer is a plain client at an address of the loopback network.
type Viewer struct {
	market *Market
	client *http.Client
}

// Viewer returns one whose connections come from an address.
func (m *Market) Viewer(address string) Viewer {
	dialer := &net.Dialer{LocalAddr: &net.TCPAddr{IP: net.ParseIP(address)}}
	return Viewer{m, &http.Client{Transport: &http.Transport{DialContext: dialer.DialContext, DisableKeepAlives: true, DisableCompression: true},
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}}
}

// Ask makes one GET, and follows no redirect. Headers are names and values in turn. A Location is made absolute.
func (v Viewer) Ask(url string, headers ...string) Response {
	v.market.t.Helper()
	return v.market.request(v.client, http.MethodGet, url, headers)
}

// Get follows redirects, and also returns the URL that answered.
func (v Viewer) Get(url string, headers ...string) (_ Response, from string) {
	v.market.t.Helper()
	for range 5 {
		response := v.Ask(url, headers...)
		if response.Location == "" {
			return response, url
		}
		url = response.Location
	}
	v.market.t.Fatalf("%s redirects for ever", url)
	return Response{}, ""
}

// AwaitRoute returns a link once the viewer is sent from a URL to one that begins with edge.
func (v Viewer) AwaitRoute(url, edge string, headers ...string) (link string) {
	v.market.t.Helper()
	v.market.Await("route to "+edge, func() bool {
		link = v.Ask(url, headers...).Location
		return strings.HasPrefix(link, edge+"/")
	})
	return link
}

func (m *Market) request(client *http.Client, method, url string, headers []string) Response {
	m.t.Helper()
	request, err := http.NewRequestWithContext(m.t.Context(), method, url, nil)
	require.NoError(m.t, err)
	for pair := range slices.Chunk(headers, 2) {
		request.Header.Set(pair[0], pair[1])
	}
	request.Host = request.Header.Get("Host")
	response, err := client.Do(request)
	require.NoError(m.t, err)
	defer response.Body.Close()
	answer := Response{Status: response.StatusCode, Header: response.Header}
	if location, err := response.Location(); err == nil {
		answer.Location = location.String()
	}
	if response.StatusCode >= http.StatusBadRequest && !strings.HasPrefix(response.Header.Get("Content-Type"), "text/html") {
		answer.Problem = problem.Code(problem.Read(response))
	} else {
		answer.Body, err = io.ReadAll(response.Body)
		require.NoError(m.t, err)
	}
	return answer
}
