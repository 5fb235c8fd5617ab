package e2e

import (
	"context"
	"fmt"
	"io"
	"math/rand/v2"
	"net"
	"net/http"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// mostSlowBodies is how many connections a hostile terminal keeps waiting at a time.
const mostSlowBodies = 100

// hostileTerminal is a subscriber of the honest provider, with as many keys as it likes.
type hostileTerminal struct {
	m       *market
	grants  web.Peer
	content *rig.Content
	// path is that of the file that it takes.
	path string
	slow []net.Conn
}

func (m *market) addHostileTerminal(content *rig.Content, path string) *hostileTerminal {
	h := &hostileTerminal{m: m, grants: m.provider.api(), content: content, path: path}
	m.t.Cleanup(func() { h.hangUp(0) })
	return h
}

func (h *hostileTerminal) moves() map[string]move {
	return map[string]move{"take bytes and never sign": h.neverSign, "sign falsely": h.signFalsely, "send slow bodies": h.sendSlowly, "complain of honest edges": h.complain}
}

func (h *hostileTerminal) atHonestEdge(ctx context.Context, random *rand.Rand) (*viewer, error) {
	return h.m.newViewer(ctx, h.grants, h.content, protocol.GrantRequest{Edge: pick(random, h.m.edges).wallet.address})
}

// neverSign takes the file until the edge asks for a receipt.
func (h *hostileTerminal) neverSign(ctx context.Context, random *rand.Rand) error {
	v, err := h.atHonestEdge(ctx, random)
	for taken := int64(0); err == nil; {
		var response *http.Response
		if response, err = v.edge().Do(ctx, http.MethodGet, "/ipfs/"+h.content.Content.String()+"/"+h.path, nil, nil); err != nil {
			break
		}
		size, _ := io.Copy(io.Discard, response.Body)
		if taken, err = taken+size, response.Body.Close(); taken > protocol.CreditWindow {
			h.m.t.Errorf("a terminal took %d bytes without a receipt", taken)
			break
		}
	}
	return rig.Unless(problem.Code(err) == "receipt-due", "%w", err)
}

func (h *hostileTerminal) signFalsely(ctx context.Context, random *rand.Rand) error {
	v, err := h.atHonestEdge(ctx, random)
	if err != nil {
		return err
	}
	signer, receipt := v.account, v.receipt(1000)
	pick(random, []func(){
		func() { receipt.Answer[0]++ },
		func() { receipt = v.receipt(v.grant.Message.MaxBytes + 1) },
		func() { receipt.Late++ },
		func() { receipt.Start = h.content.Size() },
		func() { receipt.Grant[0]++ },
		func() { signer = h.m.provider.wallet },
	})()
	if err = v.hand(ctx, signer, receipt); err == nil {
		h.m.t.Errorf("an edge took a false receipt: %+v", receipt)
	}
	return rig.Unless(problem.Code(err) == "bad-receipt", "%w", err)
}

// sendSlowly begins requests that it never finishes, and adds a byte to those that it began before.
func (h *hostileTerminal) sendSlowly(ctx context.Context, random *rand.Rand) error {
	for _, conn := range h.slow {
		_, _ = conn.Write([]byte(" ")) // the server may have hung up
	}
	defer h.hangUp(mostSlowBodies)
	for range 10 {
		url, route := pick(random, h.m.edges).url, pick(random, []string{protocol.ReceiptsRoute, protocol.ChallengesRoute})
		header := http.Header{}
		if random.IntN(3) == 0 {
			url, route, header = h.grants.URL, "/v1/grants", h.grants.Header
		}
		host := strings.TrimPrefix(url, "http://")
		conn, err := new(net.Dialer).DialContext(ctx, "tcp", host)
		if err != nil {
			return err
		}
		h.slow = append(h.slow, conn)
		if _, err := fmt.Fprintf(conn, "POST %s HTTP/1.1\r\nHost: %s\r\nAuthorization: %s\r\nContent-Type: application/json\r\nContent-Length: 10000\r\n\r\n{",
			route, host, header.Get("Authorization")); err != nil {
			return err
		}
	}
	return nil
}

// hangUp closes the oldest slow connections, until so many are left.
func (h *hostileTerminal) hangUp(left int) {
	for ; len(h.slow) > left; h.slow = h.slow[1:] {
		_ = h.slow[0].Close()
	}
}

func (h *hostileTerminal) complain(ctx context.Context, random *rand.Rand) error {
	_, err := h.m.newViewer(ctx, h.grants, h.content, protocol.GrantRequest{Avoid: []common.Address{pick(random, h.m.edges).wallet.address}})
	return err
}
