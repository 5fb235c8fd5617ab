package trade

import (
	"context"
	"errors"
	"maps"
	"net/http"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/pbft"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	// consensusSlots is how long after its work an instance may take. Then the seller waits for the window.
	consensusSlots = protocol.PeriodSlots
	maxInstances   = 4096
	// maxNamedBy is how many standing trades of one seller a validator takes on, since anybody can name it.
	maxNamedBy = 256
	// ballotsPerRequest keeps a request within maxBallotsBody, though each message carry a full batch.
	ballotsPerRequest = 32
	maxBallotsBody    = 4 << 20
)

// ballot is a message of one instance on the wire.
type ballot struct {
	Instance protocol.Instance `json:"instance"`
	pbft.Message
}

func (b ballot) carriesStanding() bool {
	return b.Proposal != nil && len(b.Proposal.Batch) == 1 && b.Proposal.Batch[0].Standing != nil
}

// votes is a validator's durable part in one instance.
type votes struct {
	Instance   protocol.Instance `json:"instance"`
	Validators []common.Address  `json:"validators"`
	State      pbft.State        `json:"state"`
}

// Consensus runs pPBFT for the edge's own sales, and for those that it validates. It is safe for concurrent use.
type Consensus struct {
	market  *market.View
	signer  protocol.Signer
	journal *journal.Journal
	peers   *peers.Client
	seller  *Seller
	table   journal.Table[votes]

	mu       sync.Mutex
	replicas map[protocol.Instance]*pbft.Replica
	// stored is each replica's state as the journal has it. A disk that fails a write may fail a read too.
	stored  map[protocol.Instance]pbft.State
	sellers map[protocol.Instance]*pbft.Seller
	// outgoing holds what is not sent yet. A lost message is repeated by the protocol itself.
	outgoing map[common.Address][]ballot
	ticks    int
}

// OpenConsensus loads the votes that are in the journal.
func OpenConsensus(seller *Seller, others *peers.Client) (*Consensus, error) {
	c := &Consensus{market: seller.market, signer: seller.signer, journal: seller.journal, peers: others, seller: seller, table: journal.NewTable[votes](seller.journal, "votes"),
		replicas: map[protocol.Instance]*pbft.Replica{}, stored: map[protocol.Instance]pbft.State{}, sellers: map[protocol.Instance]*pbft.Seller{}, outgoing: map[common.Address][]ballot{}}
	stored, err := c.table.List(nil)
	for _, v := range stored {
		c.replicas[v.Instance], c.stored[v.Instance] = pbft.NewReplica(c.group(v.Instance, v.Validators), v.State), v.State
	}
	return c, err
}

// Calls returns the posting of the certificates that would have the edge's sales paid sooner.
func (c *Consensus) Calls(head *ledger.State) (calls []chain.Call) {
	batches := c.seller.finalBatches()
	c.mu.Lock()
	defer c.mu.Unlock()
	for instance, seller := range c.sellers {
		if certificate, batch := seller.Certificate(), batches[instance]; certificate != nil && batch != nil && !c.seller.cleared(head, batch) {
			calls = append(calls, c.market.Cooperation().Certify(batch, certificate))
		}
	}
	return calls
}

func (c *Consensus) group(instance protocol.Instance, validators []common.Address) pbft.Group {
	signs := func(wallet, agent common.Address) bool {
		_, allowed := c.market.Head().Allowance(wallet, agent, instance.Slot)
		return allowed
	}
	return pbft.Group{
		Instance: instance, Validators: validators, Self: c.signer.Wallet,
		Sign: func(b protocol.Ballot) protocol.Vote {
			return protocol.Vote{Ballot: b, Wallet: c.signer.Wallet, Agent: c.signer.Agent, Signature: c.signer.Sign(b)}
		},
		Verify: func(v protocol.Vote) bool {
			return signs(v.Wallet, v.Agent) && c.market.SigningDomain().Verify(v.Agent, v.Ballot, v.Signature) == nil
		},
		Valid: func(batch protocol.Batch) bool {
			var previous common.Address
			for _, s := range batch[:min(len(batch), maxBatch)] {
				trade := s.Trade.Message
				if s.Instance() != instance || trade.Buyer.Cmp(previous) <= 0 || !signs(trade.Buyer, trade.BuyerAgent) || c.market.SigningDomain().CheckSale(s) != nil {
					return false
				}
				previous = trade.Buyer
			}
			return len(batch) > 0 && len(batch) <= maxBatch
		},
	}
}

// underWay reports whether it is an instance's time: after delivery, and not for ever.
func (c *Consensus) underWay(instance protocol.Instance) bool {
	now := c.market.Now()
	return now.After(c.market.WorkEnd(instance.Slot)) && now.Before(c.market.WorkEnd(instance.Slot+consensusSlots))
}

// PostBallots takes another edge's messages.
func (c *Consensus) PostBallots(w http.ResponseWriter, r *http.Request, from common.Address) error {
	var ballots []ballot
	if err := web.ReadJSON(w, r, maxBallotsBody, &ballots); err != nil {
		return err
	}
	if len(ballots) > ballotsPerRequest {
		return problem.New(http.StatusRequestEntityTooLarge, "too-large", "a request may have %d ballots", ballotsPerRequest)
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	for _, b := range ballots {
		if err := c.receiveBallot(from, b); err != nil {
			return err
		}
	}
	w.WriteHeader(http.StatusNoContent)
	return nil
}

// receiveBallot and step need the lock.
func (c *Consensus) receiveBallot(from common.Address, b ballot) error {
	if b.Vote.Phase == protocol.Reply {
		if seller := c.sellers[b.Instance]; seller != nil {
			seller.Receive(b.Message)
		}
		return nil
	}
	replica := c.replicas[b.Instance]
	if replica == nil && c.underWay(b.Instance) && len(c.replicas) < maxInstances {
		validators := c.validatorsOf(b)
		if len(validators) >= pbft.LeastValidators && slices.Contains(validators, c.signer.Wallet) && (from == b.Instance.Seller || slices.Contains(validators, from)) {
			replica = pbft.NewReplica(c.group(b.Instance, validators), pbft.State{})
			c.replicas[b.Instance] = replica
		}
	}
	if replica == nil {
		return nil
	}
	out, changed := replica.Receive(b.Message)
	return c.step(replica, out, changed)
}

// validatorsOf returns those of a new instance. A standing trade's are known only from a message that carries it.
func (c *Consensus) validatorsOf(b ballot) []common.Address {
	head := c.market.Head()
	if _, ofOrder := head.Orders[b.Instance.Order]; ofOrder {
		return head.Validators(b.Instance.Order, b.Instance.Slot)
	}
	if !b.carriesStanding() || !c.group(b.Instance, nil).Valid(b.Proposal.Batch) {
		return nil
	}
	taken := 0
	for instance := range c.replicas {
		if instance.Seller == b.Instance.Seller {
			taken++
		}
	}
	if taken >= maxNamedBy {
		return nil
	}
	return b.Proposal.Batch[0].Standing.Validators
}

// step lets no vote out before it is on disk.
func (c *Consensus) step(replica *pbft.Replica, out []pbft.Envelope, changed bool) error {
	id := replica.Instance.ID()
	if changed {
		if err := c.journal.Write(c.table.Put(id[:], votes{replica.Instance, replica.Validators, replica.State})); err != nil {
			// The replica is ahead of its disk, so it starts again from there.
			c.replicas[replica.Instance] = pbft.NewReplica(replica.Group, c.stored[replica.Instance])
			return err
		}
		c.stored[replica.Instance] = replica.State
	}
	c.post(replica.Instance, out)
	return nil
}

func (c *Consensus) post(instance protocol.Instance, out []pbft.Envelope) {
	for _, envelope := range out {
		if len(c.outgoing[envelope.To]) < maxInstances {
			c.outgoing[envelope.To] = append(c.outgoing[envelope.To], ballot{instance, envelope.Message})
		}
	}
}

// Schedule is the clock of every instance, and sends what they have to say.
func (c *Consensus) Schedule(ctx context.Context, jobs *loops.Jobs[common.Address]) error {
	head, batches := c.market.Head(), c.seller.finalBatches()
	c.mu.Lock()
	defer c.mu.Unlock()
	c.ticks++

	maps.DeleteFunc(c.sellers, func(instance protocol.Instance, _ *pbft.Seller) bool { return batches[instance] == nil })
	for instance, batch := range batches {
		if _, certified := head.Certified[instance.ID()]; certified || !c.underWay(instance) {
			continue
		}
		seller, fresh := c.sellers[instance], false
		if validators := validatorsOf(head, batch[0]); seller == nil && len(validators) >= pbft.LeastValidators && c.seller.worthCertifying(head, batch) {
			seller, fresh = pbft.NewSeller(c.group(instance, validators), batch), true
			c.sellers[instance] = seller
		}
		if seller != nil && seller.Certificate() == nil && (fresh || c.ticks%pbft.ResendTicks == 0) {
			c.post(instance, seller.Ask())
		}
	}

	var failure error
	for instance, replica := range c.replicas {
		if id := instance.ID(); !c.underWay(instance) {
			err := c.journal.Write(c.table.Delete(id[:]))
			if failure = errors.Join(failure, err); err == nil {
				delete(c.replicas, instance)
				delete(c.stored, instance)
			}
		} else if _, certified := head.Certified[id]; !certified {
			out, changed := replica.Tick()
			failure = errors.Join(failure, c.step(replica, out, changed))
		}
	}
	own := c.outgoing[c.signer.Wallet]
	delete(c.outgoing, c.signer.Wallet)
	for _, b := range own {
		failure = errors.Join(failure, c.receiveBallot(c.signer.Wallet, b))
	}
	for to := range c.outgoing {
		if to != c.signer.Wallet {
			jobs.Start(ctx, to, func(ctx context.Context) error { return c.sendBallots(ctx, to) })
		}
	}
	return failure
}

func (c *Consensus) sendBallots(ctx context.Context, to common.Address) error {
	c.mu.Lock()
	ballots := c.outgoing[to]
	delete(c.outgoing, to)
	c.mu.Unlock()
	// An edge of the first release refuses a whole request that has a standing trade in it.
	plain := slices.DeleteFunc(slices.Clone(ballots), ballot.carriesStanding)
	standing := slices.DeleteFunc(ballots, func(b ballot) bool { return !b.carriesStanding() })
	for _, kind := range [][]ballot{plain, standing} {
		for part := range slices.Chunk(kind, ballotsPerRequest) {
			if err := c.peers.Post(ctx, ledger.Edge, to, protocol.BallotsRoute, part, nil); err != nil {
				return err
			}
		}
	}
	return nil
}
