package e2e

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/ipfs"
)

var twoFiles = rig.Files{"a": rig.Noise(1, 3<<20), "b": rig.Noise(2, 3<<20)}

func TestCheatingEdgesAreRolledBack(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "6s")
	provider, content := m.addProvider(), twoFiles.Import(t, nil)
	order := provider.publish(twoFiles).Order
	before := m.state()

	// One edge keeps only half of its holding, and another none, and says nothing.
	half, gone := m.addImpostor(ledger.Edge), m.addImpostor(ledger.Edge)
	guess := rig.Files{"a": twoFiles["a"], "b": make([]byte, 3<<20)}.Import(t, nil)
	half.mux.HandleFunc(protocol.ChallengesRoute, func(w http.ResponseWriter, r *http.Request) {
		var challenge protocol.Signed[protocol.Challenge]
		_ = json.NewDecoder(r.Body).Decode(&challenge)
		var answer protocol.Possession
		for i := range uint64(proof.Samples) {
			position := proof.Draw(challenge.Message.Seed, i, content.Size())
			opening, _ := content.Prove(position)
			if position >= 3<<20 {
				opening, _ = guess.Prove(position)
			}
			answer.Openings = append(answer.Openings, opening)
		}
		web.WriteJSON(w, http.StatusOK, answer)
	})
	_, halfHolding := half.commit(protocol.Holding, order, content)
	gone.commit(protocol.Holding, order, content)

	// A third delivers once and claims the receipt twice, and a fourth walks away from its task.
	greedy, idler := m.addImpostor(ledger.Edge), m.addImpostor(ledger.Edge)
	_, task := greedy.commit(protocol.Task, order, content)
	v := m.subscribe(m.account(), content, protocol.GrantRequest{Edge: greedy.address})
	delivery := protocol.Delivery{Grant: v.grant, Receipt: sign(m, v.account, v.receipt(1000))}
	inflated := delivery
	inflated.Receipt.Message.Delivered *= 2
	fee := before.Orders[order].Fee(delivery.Receipt.Message.Usage)
	claim := protocol.ClaimRequest{Task: task, Claim: sign(m, greedy.account, protocol.Claim{Task: task.Message.Hash(), Total: fee.Times(2)}),
		Deliveries: []protocol.Delivery{inflated, delivery, delivery}}
	require.Equal(t, "claim-not-backed", problem.Code(greedy.call(protocol.StatementsRoute, claim, nil)))
	claim.Claim = sign(m, greedy.account, protocol.Claim{Task: task.Message.Hash(), Total: fee})
	require.Equal(t, "claim-not-backed", problem.Code(greedy.call(protocol.StatementsRoute, claim, nil)))

	m.await("claim", func(s *ledger.State) bool { return s.Pacts[task.Message.Hash()].HasClaim })
	opening, _ := content.Prove(delivery.Position())
	require.NoError(t, m.send(greedy.account, m.Calls().PostReceipt(task.Message, delivery, opening)))
	require.ErrorContains(t, m.send(greedy.account, m.Calls().PostReceipt(task.Message, delivery, opening)), "NothingNew")
	require.ErrorContains(t, m.send(greedy.account, m.Calls().PostReceipt(task.Message, inflated, opening)), "BadSignature")

	idler.commit(protocol.Task, order, content)
	m.subscribe(m.account(), content, protocol.GrantRequest{Edge: idler.address})
	rig.Eventually(t, func() error {
		err := half.call(protocol.AcceptancesRoute, halfHolding, nil)
		require.Error(t, err)
		return rig.Unless(problem.Code(err) == "proof-failed", "%v", err)
	})

	after := m.await("four rollbacks", func(s *ledger.State) bool {
		return s.Accounts[provider.wallet.address].Balance == before.Accounts[provider.wallet.address].Balance.Plus(deposit.Times(7).Over(2))
	})
	for _, cheat := range []*impostor{half, gone, greedy, idler} {
		want := ledger.Account{Balance: coin.Times(10).Minus(deposit), Forfeited: deposit, Reputation: -10}
		if cheat == greedy {
			// It backed half of its claim, and so keeps half of its deposit.
			want.Balance, want.DeliveryFees, want.Forfeited = want.Balance.Plus(fee).Plus(deposit.Over(2)), fee, deposit.Over(2)
		}
		require.Equal(t, want, after.Accounts[cheat.address])
	}
	budgets := before.Orders[order].Budgets
	require.Equal(t, protocol.ByKind{budgets[protocol.Holding], budgets[protocol.Task].Minus(fee)}, after.Orders[order].Budgets)
	require.Zero(t, m.audit().OpenPacts)
}

// The provider takes its deliveries while the edge cannot reach the chain. Then it closes the
// order, revokes its key and falls silent.
func TestEdgeIsPaidInFullWhenItsProviderWalksAway(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "16s")
	provider := m.addProvider("--rpc", m.anvil.URL)
	edge := m.addEdge("--capacity", "4MiB")
	content := provider.publish(twoFiles, "--wait")
	m.rpc.Cut()
	edge.awaitStatus("holding made offline", func(s edgeStatus) bool {
		return slices.ContainsFunc(s.Obligations, func(o obligation) bool { return o.Kind == "holding" && !o.Registered })
	})

	// Only one file fits, so the other's receipts are for bytes that the edge no longer has.
	tr := m.newTraffic(0)
	for path, data := range twoFiles {
		_, err := tr.get(content.CID+"/"+path, data)
		require.NoError(t, err)
	}
	provider.Kill()
	require.NoError(t, m.send(provider.wallet, m.Calls().CloseOrder(content.Order), m.Calls().Revoke(provider.agent.address)))
	m.rpc.Restore()

	state := m.settle()
	tr.requirePaid(state, content.Order)
	proved := 0
	for _, pact := range state.Pacts {
		proved += int(pact.Samples) / proof.Samples
	}
	require.Positive(t, proved)
	require.NotEmpty(t, state.Grants)
}

func TestEdgeDeclinesWhatItCannotCheckAtNoLoss(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m")
	edge := m.addEdge()
	falseRoot := twoFiles.Import(t, func(path string, item *catalogue.Item) {
		if path == "b" {
			item.Root[0]++
		}
	})
	m.addImpostor(ledger.Provider).order(falseRoot, falseRoot.Blocks, false)
	neverSends := m.addImpostor(ledger.Provider).order(rig.Files{"c": rig.Noise(3, 1000)}.Import(t, nil), nil, false)

	// The false root may come to light between two offers, and then no decline names it.
	rig.Eventually(t, func() error {
		return rig.Unless(regexp.MustCompile(`declining an order for good.*false root`).MatchString(edge.Output()), "no rejection")
	})
	rig.Eventually(t, func() error {
		return rig.Unless(len(neverSends) > 0 && strings.Contains((<-neverSends).Reason, "did not finish in time"), "no decline")
	})
	state := m.settle()
	require.Equal(t, ledger.Account{Balance: coin.Times(1000)}, state.Accounts[edge.wallet.address])
	require.Empty(t, state.Pacts)
}

func TestTerminalGainsOneCreditWindowAndNoMore(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "10s", "1m")
	provider, _, content := m.addProvider(), m.addEdge(), twoFiles.Import(t, nil)
	order := provider.publish(twoFiles, "--wait").Order
	key, other := m.account(), m.account()
	// A grant at the start of its slot lasts for the whole test.
	var v *viewer
	rig.Eventually(t, func() error {
		v = m.subscribe(key, content, protocol.GrantRequest{})
		return rig.Unless(time.Until(time.Unix(int64(v.grant.Message.Expiry), 0)) > 9*time.Second, "the grant is short")
	})
	ok := func(response reply, body []byte) {
		t.Helper()
		require.Equal(t, 2, response.StatusCode/100, "%.300s", body)
	}
	refused := func(status int, want string) func(reply, []byte) {
		return func(response reply, body []byte) {
			t.Helper()
			requireProblem(t, response, body, status, want)
		}
	}

	refused(402, "grant-required")(fetch(t, http.MethodGet, v.ticket.URL+"/ipfs/"+content.Content.String()+"/a", nil))
	// A new key's credit is 8 MiB.
	for range (8 << 20) / len(twoFiles["a"]) {
		ok(v.getA())
	}
	refused(402, "receipt-due")(v.getA())
	refused(402, "receipt-due")(m.subscribe(key, content, protocol.GrantRequest{}).getA())

	// Another's grant is of no use without its key, and a grant of one's own making of none at all.
	refused(400, "bad signature")(v.post(other, v.receipt(6<<20)))
	forged := *v
	forged.grant.Message.Terminal = other.address
	forged.ticket.Grant = protocol.EncodeHeader(sign(m, other, forged.grant.Message))
	refused(403, "bad-grant")(forged.getA())

	unanswered := v.receipt(6 << 20)
	unanswered.Answer = common.Hash{1}
	refused(400, "answer does not match")(v.post(key, unanswered))
	ok(v.post(key, v.receipt(3<<20)))
	ok(v.getA())
	ok(v.post(key, v.receipt(3<<20)))
	refused(409, "stale-receipt")(v.post(key, v.receipt(1<<20)))
	// Signing for 3 MiB has raised the credit to 14, of which 6 are taken.
	ok(v.getA())
	ok(v.getA())
	refused(402, "receipt-due")(v.getA())
	refused(403, "quota-exceeded")(m.subscribe(other, content, protocol.GrantRequest{MaxBytes: 1000}).getA())

	// The edge claims what it has receipts for, and keeps its deposit.
	state := m.await("settlement", func(s *ledger.State) bool { return s.Pacts[v.grant.Message.Task].Closed() })
	require.Equal(t, state.Orders[order].Fee(protocol.Usage{Delivered: 3 << 20}), state.Pacts[v.grant.Message.Task].Paid)
	require.False(t, state.Pacts[v.grant.Message.Task].Forfeited)
}

func TestOverIssuedGrantsGetNoMoreThanTheSharePaysFor(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "4s", "1m")
	provider, _, content := m.addProvider(), m.addEdge(), twoFiles.Import(t, nil)
	// A task's share is a quarter of this: the price of 5 MB.
	provider.publish(twoFiles, "--wait", "--max-edges", "1", "--delivery-budget", "2e13", "--price-per-request", "0")
	served := map[common.Hash]uint64{}
	rig.Eventually(t, func() error {
		v := m.subscribe(m.account(), content, protocol.GrantRequest{})
		response, body := v.getA("Range", "bytes=0-999999")
		if response.StatusCode != http.StatusPartialContent {
			return rig.Unless(strings.Contains(string(body), "share-exhausted"), "%s", body)
		}
		if response, _ := v.post(v.account, v.receipt(1e6)); response.StatusCode == http.StatusNoContent {
			served[v.grant.Message.Task] += 1e6
		}
		return errors.New("the edge still serves")
	})
	state := m.settle()
	require.NotEmpty(t, served)
	for task, bytes := range served {
		require.Equal(t, money.New(1e6).Times(bytes), state.Pacts[task].Paid)
		require.False(t, state.Pacts[task].Forfeited)
	}
}

type flipper struct{ http.ResponseWriter }

func (f flipper) Write(data []byte) (int, error) {
	return f.ResponseWriter.Write(append([]byte{^data[0]}, data[1:]...))
}

func TestEdgeThatSendsWrongBytesEarnsNoFee(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "3s", "1m")
	provider, liar := m.addProvider(), m.newNode(ledger.Edge).fund()
	front := rig.NewProxy(t, liar.url)
	var lies atomic.Int32
	front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		if strings.HasPrefix(r.URL.Path, "/ipfs/") {
			w = flipper{w}
			lies.Add(1)
		}
		next.ServeHTTP(w, r)
	})
	liar.launch("--url", front.URL)
	content := provider.publish(twoFiles, "--wait")
	out := filepath.Join(t.TempDir(), "a")
	fails(t, "bytes do not match their CID", provider.client("get", content.CID+"/a", "-o", out, "--patience", "1s")...)
	require.NoFileExists(t, out)

	honest, tr := m.addEdge(), m.newTraffic(0)
	for before := lies.Load(); lies.Load() == before; {
		edge, err := tr.get(content.CID+"/a", twoFiles["a"])
		require.NoError(t, err)
		require.Equal(t, honest.wallet.address, edge)
	}
	state := m.settle()
	tr.requirePaid(state, content.Order)
	require.Zero(t, state.Accounts[liar.wallet.address].DeliveryFees)
}

func TestIPFSAndManifestsAreNoSideDoor(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m")
	edge := m.addEdge()
	provider, content := m.addProvider("--allow-edge", edge.wallet.address.Hex()), twoFiles.Import(t, nil)
	order := provider.publish(twoFiles, "--wait").Order
	state := m.state()
	addresses := []string{state.Providers[provider.wallet.address].IPFS, state.Edges[edge.wallet.address].IPFS}
	get := func(node *ipfs.Client, id cid.Cid) error {
		ctx, cancel := context.WithTimeout(t.Context(), 2*time.Second)
		defer cancel()
		_, err := node.Fetch(ctx, id)
		return err
	}
	manifest := cid.MustParse(state.Orders[order].Manifest)

	// A stranger gets nothing. The dial may seem to work, since the other end hangs up after the handshake.
	stranger := openNode(t)
	for _, address := range addresses {
		_ = stranger.Connect(t.Context(), address)
	}
	require.ErrorIs(t, get(stranger, manifest), context.DeadlineExceeded)

	// An edge that the provider has not selected gets the manifest alone.
	outsider := m.addImpostor(ledger.Edge)
	rig.Eventually(t, func() error {
		return errors.Join(outsider.ipfs.Connect(t.Context(), addresses[0]), outsider.ipfs.Connect(t.Context(), addresses[1]), get(outsider.ipfs, manifest))
	})
	require.ErrorIs(t, get(outsider.ipfs, content.Item("a").CID), context.DeadlineExceeded)
	err := outsider.peer(provider).Call(t.Context(), http.MethodGet, protocol.BlocksRoute+"/"+content.Item("a").CID.String(), nil, nil)
	require.Equal(t, "not-registered", problem.Code(err))

	// Ordering another's content as public does not make the edge give it out.
	declines := m.addImpostor(ledger.Provider).order(content, nil, true)
	rig.Eventually(t, func() error { return rig.Unless(len(declines) > 0, "no decline") })
	response, body := fetch(t, http.MethodGet, fmt.Sprintf("%s/ipfs/%s/a", edge.url, content.Content), nil)
	requireProblem(t, response, body, http.StatusBadGateway, "origin-failed")
}
