package pbft

import (
	"crypto/ecdsa"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/protocol"
)

var domain = protocol.SigningDomain{ChainID: 1}

// parties signs with real keys. Unless it is benchmarking, it checks each signature only once.
type parties struct {
	keys     map[common.Address]*ecdsa.PrivateKey
	wallets  []common.Address
	verified map[protocol.Vote]bool
}

func newParties(count int, remember bool) *parties {
	p := &parties{keys: map[common.Address]*ecdsa.PrivateKey{}}
	for i := range count {
		key := crypto.ToECDSAUnsafe(crypto.Keccak256([]byte{byte(i)}))
		p.wallets = append(p.wallets, crypto.PubkeyToAddress(key.PublicKey))
		p.keys[p.wallets[i]] = key
	}
	if remember {
		p.verified = map[protocol.Vote]bool{}
	}
	return p
}

// group has the last party as its seller.
func (p *parties) group(self common.Address, validators int) Group {
	return Group{
		Instance: protocol.Instance{Seller: p.wallets[len(p.wallets)-1]}, Validators: p.wallets[:validators], Self: self,
		Sign: func(b protocol.Ballot) protocol.Vote {
			return protocol.Vote{Ballot: b, Wallet: self, Agent: self, Signature: domain.Sign(p.keys[self], b)}
		},
		Verify: func(v protocol.Vote) bool {
			good := p.verified[v] || domain.Verify(v.Wallet, v.Ballot, v.Signature) == nil
			if p.verified != nil {
				p.verified[v] = good
			}
			return good
		},
		Valid: func(b protocol.Batch) bool { return b[0].Receipt.Message.Delivered > 0 },
	}
}

func batch(delivered uint64) protocol.Batch {
	return protocol.Batch{{Receipt: protocol.Signed[protocol.TradeReceipt]{Message: protocol.TradeReceipt{Delivered: delivered}}}}
}

// process is a replica with its disk. A faulty validator runs as two, which share a key and do not
// know of each other: that is how it comes to equivocate in every phase.
type process struct {
	*Replica
	disk   []byte
	faulty bool
	side   int
}

type packet struct {
	Envelope
	side int
}

type network struct {
	t         *testing.T
	random    *rand.Rand
	processes []*process
	sellers   [2]*Seller
	inFlight  []packet
	// While split, only processes on one side hear each other.
	split bool
	loss  float64
	// replies has every reply that was ever signed, by batch.
	replies map[common.Hash]map[common.Address]bool
}

func (n *network) step(p *process, out []Envelope, changed bool) {
	if changed {
		p.disk, _ = json.Marshal(p.State)
	}
	for _, e := range out {
		if v := e.Message.Vote; v.Phase == protocol.Reply {
			if n.replies[v.Digest] == nil {
				n.replies[v.Digest] = map[common.Address]bool{}
			}
			n.replies[v.Digest][v.Wallet] = true
		}
		n.inFlight = append(n.inFlight, packet{e, p.side})
	}
}

// tick delivers most of what is in flight, in any order, and leaves the rest for later.
func (n *network) tick(now int) {
	for side, seller := range n.sellers {
		if now%ResendTicks == 0 && seller.Certificate() == nil {
			for _, e := range seller.Ask() {
				n.inFlight = append(n.inFlight, packet{e, side})
			}
		}
	}
	packets := n.inFlight
	n.inFlight = nil
	n.random.Shuffle(len(packets), func(i, j int) { packets[i], packets[j] = packets[j], packets[i] })
	for _, packet := range packets {
		if n.random.Float64() < n.loss {
			if n.random.IntN(2) == 0 {
				n.inFlight = append(n.inFlight, packet)
			}
			continue
		}
		if packet.To == n.sellers[0].group.Self {
			n.sellers[0].Receive(packet.Message)
			n.sellers[1].Receive(packet.Message)
		}
		for _, p := range n.processes {
			if p.Self == packet.To && (p.side == packet.side || !n.split && !p.faulty) {
				out, changed := p.Receive(packet.Message)
				n.step(p, out, changed)
			}
		}
	}
	for _, p := range n.processes {
		out, changed := p.Tick()
		n.step(p, out, changed)
	}
}

func (n *network) restart(p *process) {
	var state State
	if p.disk != nil {
		require.NoError(n.t, json.Unmarshal(p.disk, &state))
	}
	p.Replica = NewReplica(p.Group, state)
}

func TestNoTwoBatchesAreCertifiedAndOneIsOnceTheNetworkHeals(t *testing.T) {
	for _, size := range []int{4, 7} {
		keys := newParties(size+1, true)
		for _, fault := range []string{"none", "crashed primary", "equivocating primary"} {
			t.Run(fmt.Sprint(size, " ", fault), func(t *testing.T) {
				changedView := 0
				for seed := range uint64(150) {
					n := newNetwork(t, keys, size, fault, seed)
					if n.run() > 0 {
						changedView++
					}
				}
				require.Greater(t, changedView, 30)
			})
		}
	}
}

// newNetwork makes the first f primaries faulty. The seller cheats too, and asks for two batches.
func newNetwork(t *testing.T, keys *parties, size int, fault string, seed uint64) *network {
	n := &network{t: t, random: rand.New(rand.NewPCG(seed, uint64(size))), replies: map[common.Hash]map[common.Address]bool{}}
	for side := range n.sellers {
		n.sellers[side] = NewSeller(keys.group(keys.wallets[size], size), batch(uint64(side+1)))
	}
	for view := range size {
		group := keys.group(n.sellers[0].group.primary(uint32(view)), size)
		switch faulty := view < faults(size); {
		case faulty && fault == "crashed primary":
		case faulty && fault == "equivocating primary":
			n.processes = append(n.processes, &process{Replica: NewReplica(group, State{}), faulty: true}, &process{Replica: NewReplica(group, State{}), faulty: true, side: 1})
		default:
			n.processes = append(n.processes, &process{Replica: NewReplica(group, State{}), side: view % 2})
		}
	}
	return n
}

// run returns the view of the decision.
func (n *network) run() uint32 {
	honest := slices.DeleteFunc(slices.Clone(n.processes), func(p *process) bool { return p.faulty })
	n.split, n.loss = true, 0.7*n.random.Float64()
	stormy := n.random.IntN(300)
	for now := 0; n.sellers[0].Certificate() == nil && n.sellers[1].Certificate() == nil || now < stormy; now++ {
		require.Less(n.t, now, stormy+1500, "no certificate although the network has healed")
		if p := honest[n.random.IntN(len(honest))]; now >= stormy {
			n.split, n.loss = false, 0
		} else if n.random.IntN(4) == 0 {
			p.side = n.random.IntN(2)
		} else if n.random.IntN(20) == 0 {
			n.restart(p)
		}
		n.tick(now)
	}

	certified := 0
	for _, signers := range n.replies {
		if len(signers) >= Quorum(len(honest[0].Validators)) {
			certified++
		}
	}
	require.Equal(n.t, 1, certified)
	var decision protocol.Vote
	for _, p := range honest {
		if p.Decision != nil {
			require.Contains(n.t, []common.Hash{{}, p.Reply.Digest}, decision.Digest, "two honest validators decided differently")
			decision = p.Decision.Vote
		}
	}
	return decision.View
}

func TestReplicaPreparesOnlyWhatTheRulesAllow(t *testing.T) {
	keys := newParties(5, true)
	seller := keys.group(keys.wallets[4], 4)
	as := func(view uint32) Group { return keys.group(seller.primary(view), 4) }
	proposal := func(by Group, delivered uint64) *Proposal {
		return &Proposal{by.vote(protocol.Request, 0, batch(delivered).Digest()), batch(delivered)}
	}
	prePrepare := func(by Group, view uint32, p *Proposal) Message {
		return Message{Vote: by.vote(protocol.PrePrepare, view, p.Request.Digest), Proposal: p}
	}
	// Three validators prepared the first batch in view 0, and say so on leaving it.
	first, second := proposal(seller, 1), proposal(seller, 2)
	var prepares, changes []protocol.Vote
	for view := range uint32(3) {
		g := as(view)
		prepares = append(prepares, g.vote(protocol.Prepare, 0, first.Request.Digest))
		changes = append(changes, g.Sign(protocol.Ballot{Instance: g.Instance.ID(), Phase: protocol.ViewChange, View: 1, Prepared: 1, Digest: first.Request.Digest}))
	}
	later := func(p *Proposal, changes ...protocol.Vote) Message {
		m := prePrepare(as(1), 1, p)
		m.Votes, m.Changes = prepares, changes
		return m
	}
	forged := prePrepare(as(1), 0, first)
	forged.Vote.Wallet = seller.primary(0)

	for name, c := range map[string]struct {
		message  Message
		prepares bool
	}{
		"the first view":           {prePrepare(as(0), 0, first), true},
		"a later view":             {later(first, changes...), true},
		"not the primary":          {prePrepare(as(1), 0, first), false},
		"a forged signature":       {forged, false},
		"not the seller's request": {prePrepare(as(0), 0, proposal(as(0), 1)), false},
		"an unsound batch":         {prePrepare(as(0), 0, proposal(seller, 0)), false},
		"too few view changes":     {later(first, changes[:2]...), false},
		"one view change thrice":   {later(first, changes[0], changes[0], changes[0]), false},
		"not the prepared batch":   {later(second, changes...), false},
	} {
		replica := NewReplica(as(3), State{})
		replica.Receive(c.message)
		require.Equal(t, c.prepares, replica.said(protocol.Prepare), name)
	}
}

// BenchmarkAgreement certifies one batch in a market of 4 to 30 edges, by all of them and by those
// that hold the content: a quarter, and at least four. All run in turn on one core, so time is CPU
// time. The paper's cycles are its formulas (2) to (4) summed over the validators.
func BenchmarkAgreement(b *testing.B) {
	for _, nodes := range []int{4, 7, 10, 16, 22, 30} {
		for _, c := range []struct {
			name       string
			validators int
		}{{"PBFT", nodes}, {"pPBFT", max(LeastValidators, (nodes+3)/4)}} {
			b.Run(fmt.Sprintf("nodes=%d/%s", nodes, c.name), func(b *testing.B) {
				keys, messages := newParties(c.validators+1, false), 0
				for b.Loop() {
					replicas := map[common.Address]*Replica{}
					for _, wallet := range keys.wallets[:c.validators] {
						replicas[wallet] = NewReplica(keys.group(wallet, c.validators), State{})
					}
					seller := NewSeller(keys.group(keys.wallets[c.validators], c.validators), batch(1))
					queue := seller.Ask()
					for messages = 0; messages < len(queue); messages++ {
						if e := queue[messages]; replicas[e.To] == nil {
							seller.Receive(e.Message)
						} else {
							out, _ := replicas[e.To].Receive(e.Message)
							queue = append(queue, out...)
						}
					}
					require.NotNil(b, seller.Certificate())
				}
				const alpha, beta, eta = 8_848.0, 134_000.0, 88_328.0
				n := float64(c.validators)
				f := (n - 1) / 3
				primary, backup, producer := 2*(n-1)*alpha+(4*f+1)*beta+eta, (2*n-1)*alpha+(4*f+1)*beta+eta, alpha+f*beta+eta
				b.ReportMetric(float64(messages), "messages")
				b.ReportMetric((primary+(n-1)*backup+producer)/1e6, "paper-Mcycles")
			})
		}
	}
}
