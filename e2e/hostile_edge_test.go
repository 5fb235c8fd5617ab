package e2e

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"math/rand/v2"
	"net/http"
	"net/netip"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// hostileEdge takes seats in an honest order and serves nobody. It answers challenges and claims to
// be next to the viewers, so that the provider goes on sending it terminals.
type hostileEdge struct {
	*impostor
	order common.Hash
	// Content is the order's, and private that of an order in which the edge has no seat.
	content, private *rig.Content
	// unused has the pacts that it has declined.
	unused map[common.Hash]protocol.Signed[protocol.Pact]
}

// addHostileEdge counts in met how the edge answers terminals.
func (m *market) addHostileEdge(order common.Hash, content, private *rig.Content, met *tally) *hostileEdge {
	e := &hostileEdge{impostor: m.addImpostor(ledger.Edge), order: order, content: content, private: private, unused: map[common.Hash]protocol.Signed[protocol.Pact]{}}
	e.mux.HandleFunc(protocol.ChallengesRoute, e.answerChallenge)
	e.mux.HandleFunc(protocol.BeaconRoute, func(w http.ResponseWriter, _ *http.Request) {
		web.WriteJSON(w, http.StatusOK, protocol.Beacon{Serves: []netip.Prefix{netip.MustParsePrefix("127.0.0.1/32")}})
	})
	e.mux.HandleFunc("GET /healthz", func(http.ResponseWriter, *http.Request) {})
	e.mux.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) {
		grant, err := protocol.DecodeHeader[protocol.Grant](r.Header.Get(protocol.GrantHeader))
		if err != nil {
			_, _ = w.Write(rig.Noise(0, 1000))
			return
		}
		// A terminal meets the same answer however often it comes back.
		answer := badAnswers[int(grant.Message.Terminal[0])%len(badAnswers)]
		if answer.outlines && strings.HasPrefix(r.URL.Path, protocol.OutlineRoute) {
			_ = content.Blocks.WriteCAR(r.Context(), w, content.Content)
			return
		}
		met.add(answer.name)
		answer.write(w, r)
	})
	return e
}

// badAnswers are for terminals. With outlines, the edge first sends a true outline.
var badAnswers = []struct {
	name     string
	outlines bool
	write    http.HandlerFunc
}{
	{"wrong bytes", true, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set(protocol.OffsetHeader, "0")
		http.ServeContent(w, new(http.Request), "", time.Time{}, bytes.NewReader(make([]byte, 1<<20)))
	}},
	{"no bytes", true, func(w http.ResponseWriter, _ *http.Request) { w.Header().Set(protocol.OffsetHeader, "0") }},
	{"a junk outline", false, func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(rig.Noise(0, 1000)) }},
	{"a stall", false, func(_ http.ResponseWriter, r *http.Request) {
		linger(r.Context(), 2*time.Second)
		panic(http.ErrAbortHandler)
	}},
	{"no such file", false, refuseWith(http.StatusNotFound, "unknown-path")},
	{"grant expired", false, refuseWith(http.StatusForbidden, "grant-expired")},
	{"quota exceeded", true, refuseWith(http.StatusForbidden, "quota-exceeded")},
	{"receipt due", true, refuseWith(http.StatusPaymentRequired, "receipt-due")},
}

func refuseWith(status int, code string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		problem.Write(w, problem.New(status, code, "a hostile edge says %s", code))
	}
}

func (e *hostileEdge) answerChallenge(w http.ResponseWriter, r *http.Request) {
	var challenge protocol.Signed[protocol.Challenge]
	_ = json.NewDecoder(r.Body).Decode(&challenge)
	var answer protocol.Possession
	for i := range uint64(proof.Samples) {
		opening, _ := e.content.Prove(proof.Draw(challenge.Message.Seed, i, e.content.Size()))
		answer.Openings = append(answer.Openings, opening)
	}
	web.WriteJSON(w, http.StatusOK, answer)
}

// squatting is the moves of an edge that commits to its seats.
func (e *hostileEdge) squatting() map[string]move {
	return map[string]move{"take seats and serve nobody": e.squat, "ask for another order's blocks": e.pry}
}

// wasting is the moves of an edge that never commits in time.
func (e *hostileEdge) wasting() map[string]move {
	return map[string]move{"take seats and decline": e.decline, "register old pacts late": e.registerLate, "ask for another order's blocks": e.pry}
}

func (e *hostileEdge) post(ctx context.Context, route string, in, out any) error {
	return e.peer(e.m.provider).Call(ctx, http.MethodPost, route, in, out)
}

// takeSeats asks for both of the next slot's seats, and uses those that it gets. It fails if it used none.
func (e *hostileEdge) takeSeats(ctx context.Context, use func(registered protocol.Signed[protocol.Pact]) error) error {
	used := false
	for _, kind := range []protocol.Kind{protocol.Holding, protocol.Task} {
		offer := protocol.Offer{Kind: kind, Order: e.order, Slot: e.m.At(time.Now()) + 1, Edge: e.address, Root: e.content.Root(), Size: e.content.Size()}
		request := protocol.OfferRequest{Offer: sign(e.m, e.account, offer), Items: bytes.Repeat([]byte{0xff}, len(e.content.Items))}
		var registered protocol.Signed[protocol.Pact]
		if e.post(ctx, protocol.OffersRoute, request, &registered) == nil && use(registered) == nil {
			used = true
		}
	}
	return rig.Unless(used, "no seat")
}

func (e *hostileEdge) squat(ctx context.Context, _ *rand.Rand) error {
	return e.takeSeats(ctx, func(registered protocol.Signed[protocol.Pact]) error {
		return e.post(ctx, protocol.CommitmentsRoute, sign(e.m, e.account, registered.Message), nil)
	})
}

func (e *hostileEdge) decline(ctx context.Context, _ *rand.Rand) error {
	return e.takeSeats(ctx, func(registered protocol.Signed[protocol.Pact]) error {
		pact := registered.Message
		e.unused[pact.Hash()] = registered
		return e.post(ctx, protocol.DeclinesRoute, protocol.Decline{Pact: pact.Hash(), Reason: "no room"}, nil)
	})
}

// registerLate locks the order's money for pacts whose work is over, and that the edge had declined.
func (e *hostileEdge) registerLate(ctx context.Context, _ *rand.Rand) error {
	var calls []chain.Call
	for id, registered := range e.unused {
		if pact := registered.Message; time.Now().After(e.m.WorkEnd(pact.Slot)) {
			calls = append(calls, e.m.Calls().Register(pact, registered.Signature, sign(e.m, e.account, pact).Signature))
			delete(e.unused, id)
		}
	}
	if len(calls) == 0 {
		return errors.New("no pact is old enough")
	}
	return e.m.sendWithin(ctx, e.account, calls...)
}

func (e *hostileEdge) pry(ctx context.Context, random *rand.Rand) error {
	block := pick(random, e.private.Items).CID
	response, err := e.peer(e.m.provider).Do(ctx, http.MethodGet, protocol.BlocksRoute+"/"+block.String(), nil, nil)
	if err == nil {
		e.m.t.Errorf("an edge was sent %s, of an order that it has no pact for", block)
		return response.Body.Close()
	}
	return rig.Unless(problem.Code(err) == "not-registered", "%w", err)
}
