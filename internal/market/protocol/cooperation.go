package protocol

import (
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/money"
)

// The types below the blank line are checked by the services only, never by a contract.
var (
	reportType       = textHash("Report(address edge,uint8 topic,uint40 slot,bytes32 digest)")
	tradeType        = textHash("Trade(bytes32 order,uint40 slot,address buyer,address buyerAgent,address seller,uint96 pricePerGB,uint96 limit)")
	tradeReceiptType = textHash("TradeReceipt(bytes32 trade,uint64 delivered)")
	ballotType       = textHash("Ballot(bytes32 instance,uint8 phase,uint32 view,uint32 prepared,bytes32 digest)")
	verdictType      = textHash("Verdict(uint40 period,address edge,uint8 topic,bool valid)")

	planType = textHash("Plan(address edge,bytes32 forecast,bytes32 digest)")
)

// Routes that an edge serves to other edges, and a coordinator to its members. All need a Pass.
const (
	QuotesRoute        = "/market/v1/quotes"         // GET /{order}/{item} → Quote
	SharesRoute        = "/market/v1/shares"         // GET /{order}/{item}/{block}, with TradeHeader → an age file
	TradeReceiptsRoute = "/market/v1/trade-receipts" // Signed[TradeReceipt]; ?last=true ends a standing trade
	BallotsRoute       = "/market/v1/ballots"        // the messages of pPBFT
	PlansRoute         = "/market/v1/plans"          // GET /{slot} → PlanAnswer

	// TradeHeader is a Purchase as JSON in base64url.
	TradeHeader = "Edgepact-Trade"
)

// Topic says what a report is about.
type Topic uint8

// The topics, numbered as in the contracts.
const (
	Demand Topic = iota
	Forecast
	Holdings
)

// Report names a block in IPFS that an edge submits for a slot, by its SHA-256 digest.
type Report struct {
	Edge   common.Address `json:"edge"`
	Topic  Topic          `json:"topic"`
	Slot   Slot           `json:"slot"`
	Digest common.Hash    `json:"digest"`
}

// Hash implements Message.
func (r Report) Hash() common.Hash {
	return hashWords(reportType, address(r.Edge), number(r.Topic), number(r.Slot), r.Digest)
}

// Instance names one seller's trades for an order in a slot, which are certified together.
type Instance struct {
	Order  common.Hash    `json:"order"`
	Slot   Slot           `json:"slot"`
	Seller common.Address `json:"seller"`
}

// ID is the instance's name in ballots and on chain.
func (i Instance) ID() common.Hash { return hashWords(i.Order, number(i.Slot), address(i.Seller)) }

// Trade is a buyer's promise to pay a seller, up to Limit.
type Trade struct {
	Instance
	Buyer      common.Address `json:"buyer"`
	BuyerAgent common.Address `json:"buyer_agent"`
	PricePerGB money.Amount   `json:"price_per_gb"`
	Limit      money.Amount   `json:"limit"`
}

// Hash is the trade's id.
func (t Trade) Hash() common.Hash {
	return hashWords(tradeType, t.Order, number(t.Slot), address(t.Buyer), address(t.BuyerAgent), address(t.Seller), t.PricePerGB.Word(), t.Limit.Word())
}

// Cost returns the price of that many bytes, whatever the limit.
func (t Trade) Cost(delivered uint64) money.Amount {
	return t.PricePerGB.Times(delivered).Over(gigabyte)
}

// Fee returns what a receipt for that many bytes earns.
func (t Trade) Fee(delivered uint64) money.Amount { return money.Min(t.Cost(delivered), t.Limit) }

// TradeReceipt is a buyer's running total of verified bytes.
type TradeReceipt struct {
	Trade     common.Hash `json:"trade"`
	Delivered uint64      `json:"delivered"`
}

// Hash implements Message.
func (r TradeReceipt) Hash() common.Hash {
	return hashWords(tradeReceiptType, r.Trade, number(r.Delivered))
}

// Sale is a trade with its latest receipt. The trade's signature is on its Promise.
type Sale struct {
	Trade    Signed[Trade]        `json:"trade"`
	Standing *Standing            `json:"standing,omitempty"`
	Receipt  Signed[TradeReceipt] `json:"receipt"`
}

// Promise returns what the buyer signs. Its hash is the id in the receipts and on chain.
func (s Sale) Promise() Message {
	if s.Standing != nil {
		return s.Standing.Of(s.Trade.Message)
	}
	return s.Trade.Message
}

// Instance returns the instance in which the sale is certified.
func (s Sale) Instance() Instance {
	if s.Standing != nil {
		return s.Standing.Of(s.Trade.Message).Instance()
	}
	return s.Trade.Message.Instance
}

// LastSlot returns the slot from which the sale's deadlines on chain count.
func (s Sale) LastSlot() Slot {
	if s.Standing != nil {
		return s.Standing.LastSlot
	}
	return s.Trade.Message.Slot
}

// Fee returns what the sale has earned.
func (s Sale) Fee() money.Amount { return s.Trade.Message.Fee(s.Receipt.Message.Delivered) }

// CheckSale checks the signatures that the trade escrow checks.
func (d SigningDomain) CheckSale(s Sale) error {
	trade := s.Trade.Message
	if s.Receipt.Message.Trade != s.Promise().Hash() || money.MaxTerm.Less(trade.Limit) || money.MaxTerm.Less(trade.PricePerGB) {
		return errors.New("the receipt is for another trade, or an amount is too large")
	}
	if s.Standing != nil {
		if err := s.Standing.check(trade); err != nil {
			return err
		}
	}
	return errors.Join(d.Verify(trade.BuyerAgent, s.Promise(), s.Trade.Signature), d.Verify(trade.BuyerAgent, s.Receipt.Message, s.Receipt.Signature))
}

// Batch is the sales of one instance.
type Batch []Sale

// Receipts returns the hashes of the batch's receipts.
func (b Batch) Receipts() []common.Hash {
	hashes := make([]common.Hash, len(b))
	for i, sale := range b {
		hashes[i] = sale.Receipt.Message.Hash()
	}
	return hashes
}

// Digest is what validators agree on.
func (b Batch) Digest() common.Hash { return hashWords(b.Receipts()...) }

// Purchase opens a sale. Its receipt is for nothing, so that a trade can be closed though no byte
// arrives. Registration is a task of the buyer's, which shows that the provider lets it have the content.
type Purchase struct {
	Sale
	Registration Signed[Pact] `json:"registration"`
}

// Quote is a seller's word that it holds an item, and its price for the edge that asked.
type Quote struct {
	PricePerGB money.Amount `json:"price_per_gb"`
	// Slots is how long the seller would have a standing trade last. Zero means that it takes none.
	Slots Slot `json:"slots,omitzero"`
}

// Phase is a step of pPBFT.
type Phase uint8

// The five phases, and the two steps that replace a primary and catch up a validator.
const (
	Request Phase = iota
	PrePrepare
	Prepare
	Commit
	Reply
	ViewChange
	Decided
)

// Ballot is one party's word in one phase. In a view change, Digest is the batch that it has
// prepared and Prepared is one more than the view in which it did, or zero.
type Ballot struct {
	Instance common.Hash `json:"instance"`
	Phase    Phase       `json:"phase"`
	View     uint32      `json:"view"`
	Prepared uint32      `json:"prepared,omitempty"`
	Digest   common.Hash `json:"digest"`
}

// Hash implements Message.
func (b Ballot) Hash() common.Hash {
	return hashWords(ballotType, b.Instance, number(b.Phase), number(b.View), number(b.Prepared), b.Digest)
}

// Vote is a ballot that an agent signed for a wallet.
type Vote struct {
	Ballot
	Wallet    common.Address `json:"wallet"`
	Agent     common.Address `json:"agent"`
	Signature Signature      `json:"signature"`
}

// Period numbers the committee's terms of office.
type Period uint64

// PeriodSlots is how long a committee serves.
const PeriodSlots = 8

// Period returns the period that the slot falls in.
func (s Slot) Period() Period { return Period(s / PeriodSlots) }

// Verdict is a committee member's judgement of the submission that was sampled from an edge's.
type Verdict struct {
	Period Period
	Edge   common.Address
	Topic  Topic
	Valid  bool
}

// Hash implements Message.
func (v Verdict) Hash() common.Hash {
	return hashWords(verdictType, number(v.Period), address(v.Edge), number(v.Topic), truth(v.Valid))
}

// Plan is a coordinator's word that the plan with Digest answers an edge's forecast.
type Plan struct {
	Edge     common.Address `json:"edge"`
	Forecast common.Hash    `json:"forecast"`
	Digest   common.Hash    `json:"digest"`
}

// Hash implements Message.
func (p Plan) Hash() common.Hash { return hashWords(planType, address(p.Edge), p.Forecast, p.Digest) }

// PlanAnswer carries a plan, whose SHA-256 digest is in the message.
type PlanAnswer struct {
	Signed[Plan]
	Agent common.Address `json:"agent"`
	Plan  []byte         `json:"plan"`
}
