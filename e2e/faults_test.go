package e2e

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
)

var (
	faultCount = flag.Int("faults", 16, "how many faults TestFaults injects")
	faultSeed  = flag.Uint64("seed", 1, "the seed of TestFaults")
)

const (
	// faultSlots is the term of the test's orders.
	faultSlots = "5000"
	// faultsPerCalm is after how many faults the market is left to the hostile parties alone.
	faultsPerCalm = 50
)

// TestFaults runs an honest provider and three honest edges beside hostile parties, with spells of
// faults between calms. Two of the edges settle by lease and one pact by pact, and all weigh real gas.
func TestFaults(t *testing.T) {
	t.Parallel()
	s := newSoak(t)
	tr := s.newTraffic(0)
	viewers := tr.watch(s.content.Content.String(), s.files)
	stopProvider := s.play(100, 500*time.Millisecond, s.cheat.moves(), &s.moves)
	stopTerminal := s.play(101, 300*time.Millisecond, s.addHostileTerminal(s.content, "5").moves(), &s.moves)
	stopPetty := s.play(102, time.Second, s.pettyMoves(), &s.moves)

	stopEdges := func() {}
	for left := *faultCount; ; left -= faultsPerCalm {
		// The provider learns to pass over hostile edges, so each calm brings new ones.
		stopEdges()
		stopEdges = s.addHostileEdges()
		if left <= 0 {
			viewers.inCalm(func() { s.passCalm(); s.awaitEveryMove() })
			break
		}
		viewers.inCalm(s.passCalm)
		s.injectFaults(min(left, faultsPerCalm))
		s.awaitRecovery()
	}
	for _, stop := range []func(){viewers.stop, stopPetty, stopEdges, stopTerminal, stopProvider} {
		stop()
	}
	t.Logf("faults: %v", s.injected.all())
	t.Logf("hostile moves: %v", s.moves.all())
	t.Logf("hostile edges' answers to terminals: %v", s.answers.all())
	t.Logf("%d fetches succeeded, %d of them in a calm; %d failed during faults", viewers.fetched.Load(), viewers.fetchedInCalm.Load(), viewers.failed.Load())
	require.Positive(t, viewers.fetchedInCalm.Load())

	state := s.drain()
	receipts, holdings := tr.requirePaidInAll(state, s.order), s.requireRentPaid(state)
	t.Logf("%d acknowledged receipts and %d holdings were paid once", receipts, holdings)
	s.requireNothingLost(state)
	s.requireNoPettyDispute(state)
	s.requireBothWaysOfPaying(state)
}

// soak is the market of TestFaults. Its edges are the honest ones.
type soak struct {
	*market
	began  time.Time
	miner  *rig.Miner
	honest *frontedProvider
	cheat  *hostileProvider
	order  common.Hash
	files  rig.Files
	// Content is the order's. Private is that of an order which pays too little for any honest edge.
	content, private *rig.Content
	// The petty order has the default prices, so its pacts earn far less than a dispute costs.
	pettyOrder common.Hash
	pettyCID   string

	random *rand.Rand
	faults []fault
	// round has the faults that are yet to come before any comes again.
	round                    []int
	injected, moves, answers tally
}

// fault is a kind of fault. If it has a target, that must be running.
type fault struct {
	name   string
	target *rig.Process
	inject func() (mend func())
}

func newSoak(t *testing.T) *soak {
	began, m := time.Now(), newChain(t, "--no-mining")
	s := &soak{market: m, began: began, miner: m.anvil.MineEvery(500 * time.Millisecond), files: rig.Files{}, random: rand.New(rand.NewPCG(*faultSeed, 99))}
	m.deploy("--slot", "2s", "--window", "40s")
	providerKubo, edgeKubo := rig.Kubo(t), rig.Kubo(t)
	providerRPC, edgeRPC := rig.NewProxy(t, providerKubo.URL), rig.NewProxy(t, edgeKubo.URL)
	const depth = "--confirmations=8"
	s.honest, s.cheat = m.addFrontedProvider(depth, "--ipfs-api", providerRPC.URL), m.addHostileProvider(depth)
	// The second edge cannot hold everything, so it evicts, fetches and relays throughout.
	for _, flags := range [][]string{{"--ipfs-api", edgeRPC.URL}, {"--capacity", "2MB"}, {"--no-leases"}} {
		edge := m.newNode(ledger.Edge).fund()
		edge.weighsGas = true
		edge.launch(append(flags, depth, "--max-unsettled", "1e19")...)
	}

	for i := range byte(6) {
		s.files[fmt.Sprint(i)] = rig.Noise(i, 64<<10<<i)
	}
	private := rig.Files{"private": rig.Noise(100, 10_000)}
	s.content, s.private = s.files.Import(t, nil), private.Import(t, nil)
	s.honest.publish(private, "--slots", faultSlots, "--rent-per-gb", "0", "--price-per-gb", "0", "--price-per-request", "0")
	petty := s.honest.publish(rig.Files{"petty": pettyFile}, "--slots", faultSlots)
	s.pettyOrder, s.pettyCID = petty.Order, petty.CID
	// At these prices every holding and every receipt is worth the gas of a dispute, and none is rounded.
	s.order = s.honest.publish(s.files, "--wait", "--slots", faultSlots, "--max-edges", "5", "--deposit", "1e16", "--rent-per-gb", "4e19", "--rent-budget", "4e20",
		"--price-per-gb", "4e18", "--price-per-request", "2e15", "--delivery-budget", "3e20").Order

	first, second := m.edges[0], m.edges[1]
	kill := func(name string, p *rig.Process) fault {
		return fault{"kill " + name, p, func() func() { p.Kill(); return p.Start }}
	}
	cut := func(name string, p *rig.Proxy) fault {
		return fault{"cut " + name, nil, func() func() { p.Cut(); return p.Restore }}
	}
	s.faults = []fault{
		kill("the provider", s.honest.Process), kill("an edge", first.Process), kill("an edge with its Kubo", second.Process), kill("a Kubo daemon", edgeKubo.Process),
		cut("the chain", m.rpc), cut("the provider's Kubo", providerRPC), cut("an edge's Kubo", edgeRPC),
		{"reorganise", nil, s.reorganise}, {"cut the provider's approvals", nil, s.cutApprovals}, {"end a lease alone", nil, s.endLease},
	}
	if rig.CanLimitFiles {
		s.faults = slices.Concat(s.faults, diskFaults("the provider", s.honest.node), diskFaults("an edge", first), diskFaults("an edge with its Kubo", second))
	}
	return s
}

var pettyFile = rig.Noise(103, 10_000)

// pettyMoves is an honest viewer of the petty order.
func (s *soak) pettyMoves() map[string]move {
	tr := s.newTraffic(time.Second)
	return map[string]move{"fetch what is not worth a dispute": func(context.Context, *rand.Rand) error {
		_, err := tr.get(s.pettyCID+"/petty", pettyFile)
		return err
	}}
}

func diskFaults(name string, n *node) []fault {
	// A service that cannot write its journal refuses to start, so one that was just restarted gets to finish that.
	limit := func(bytes uint64) (lift func()) {
		rig.Eventually(n.m.t, func() error { return n.api().Call(n.m.t.Context(), http.MethodGet, "/healthz", nil, nil) })
		return n.LimitFiles(bytes)
	}
	return []fault{
		{"fail the writes of " + name, n.Process, func() func() { return limit(0) }},
		// The journal cannot grow, and any larger file breaks off in the middle.
		{"fill the disk of " + name, n.Process, func() func() {
			journal, err := os.Stat(filepath.Join(n.dir, "journal.db"))
			require.NoError(n.m.t, err)
			return limit(uint64(journal.Size()))
		}},
	}
}

func (s *soak) reorganise() (mend func()) {
	s.miner.Reorganise(1 + s.random.IntN(5))
	return func() {}
}

// cutApprovals mends itself, once it has outlasted the edges' patience and so the next few faults.
func (s *soak) cutApprovals() (mend func()) {
	s.honest.cut(s.disputeTime(), approvalRoutes...)
	return func() {}
}

// endLease has either side end one of the two leases. That one may be ending already.
func (s *soak) endLease() (mend func()) {
	edge := pick(s.random, s.edges[:2])
	if err := s.send(pick(s.random, []account{s.honest.wallet, edge.wallet}), s.Leases().End(s.honest.sidesWith(edge))); err != nil {
		require.ErrorContains(s.t, err, "LeaseNotOpen")
	}
	return func() {}
}

// injectFaults goes on with the round, and lets each fault overlap with the next.
func (s *soak) injectFaults(count int) {
	s.note("faults begin")
	mendLast, last := func() {}, -1
	for range count {
		if len(s.round) == 0 {
			s.round = s.random.Perm(len(s.faults))
		}
		next, f := s.round[0], s.faults[s.round[0]]
		// A program can be killed while its disk fails, but has only one limit at a time.
		sameTarget := last >= 0 && f.target != nil && f.target == s.faults[last].target
		if s.round = s.round[1:]; next == last || sameTarget && !strings.HasPrefix(f.name, "kill") {
			mendLast()
			mendLast = func() {}
		}
		require.True(s.t, f.target == nil || f.target.Running(), "cannot %s, which has ended by itself", f.name)
		s.injected.add(f.name)
		mend := f.inject()
		<-time.After(time.Duration(s.random.IntN(700)) * time.Millisecond)
		mendLast()
		<-time.After(time.Duration(500+s.random.IntN(2000)) * time.Millisecond)
		mendLast, last = mend, next
	}
	mendLast()
}

// awaitRecovery returns once every honest edge has committed to a task again.
func (s *soak) awaitRecovery() {
	rig.Eventually(s.t, func() error { return rig.Unless(!s.honest.isCut(protocol.BalancesRoute), "approvals are cut") })
	mended := s.At(time.Now())
	for _, edge := range s.edges {
		rig.Eventually(s.t, func() error {
			require.True(s.t, edge.Running() && s.honest.Running())
			return rig.Unless(slices.ContainsFunc(s.honest.commitments(), func(p protocol.Pact) bool {
				return p.Edge == edge.wallet.address && p.Kind == protocol.Task && p.Slot > mended
			}), "the edge %s has not recovered", edge.wallet.address)
		})
	}
}

// addHostileEdges starts more of them than the order has seats to spare.
func (s *soak) addHostileEdges() (stop func()) {
	var stops []func()
	for _, moves := range []func(*hostileEdge) map[string]move{(*hostileEdge).squatting, (*hostileEdge).wasting, (*hostileEdge).wasting} {
		edge := s.addHostileEdge(s.order, s.content, s.private, &s.answers)
		stops = append(stops, s.play(s.random.Uint64(), 200*time.Millisecond, moves(edge), &s.moves))
	}
	return func() {
		for _, stop := range stops {
			stop()
		}
	}
}

// passCalm lasts four slots, in which new hostile edges get seats and then terminals.
func (s *soak) passCalm() {
	s.note("a calm begins")
	<-time.After(4 * s.Length())
}

func (s *soak) note(what string) { s.t.Logf("%s: %s", time.Since(s.began).Round(time.Second), what) }

// awaitEveryMove returns once every kind of move has come off, and terminals have met a hostile edge.
func (s *soak) awaitEveryMove() {
	var edge hostileEdge
	rig.Eventually(s.t, func() error {
		made := s.moves.all()
		for _, moves := range []map[string]move{s.cheat.moves(), s.pettyMoves(), edge.squatting(), edge.wasting(), new(hostileTerminal).moves()} {
			for name := range moves {
				if made[name] == 0 {
					return fmt.Errorf("no hostile party got to %s", name)
				}
			}
		}
		return rig.Unless(len(s.answers.all()) > 0, "no terminal has met a hostile edge")
	})
}
