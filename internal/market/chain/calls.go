package chain

import (
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/bindings"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

var (
	batcher   = bindings.NewBatcher()
	vault     = bindings.NewVault()
	registry  = bindings.NewRegistry()
	orderBook = bindings.NewOrderBook()
	pactBook  = bindings.NewPactBook()
	prefetch  = bindings.NewPrefetchEscrow()
	delivery  = bindings.NewDeliveryEscrow()
	history   = bindings.NewHistory()
)

// Call is something to do on chain. With no To it creates a contract.
type Call struct {
	Name  string
	To    *common.Address
	Data  []byte
	Value money.Amount
	// Deadline orders a batch. A call without one goes last.
	Deadline time.Time
	// Intent, if set, is stored with the transaction. A batch ignores it.
	Intent *Intent
	// Contended marks a call that can cost several times its estimate if another party's lands first.
	Contended bool
}

// NextBlock says, among a batch's calls, that the caller waits for one more block.
var NextBlock = Call{Name: "next block"}

func call(name string, to common.Address, data []byte) Call {
	return Call{Name: name, To: &to, Data: data}
}

// Calls builds the calls that concern wallets, orders and pacts.
type Calls Deployment

// Calls returns the builder of this market's calls.
func (d Deployment) Calls() Calls { return Calls(d) }

// Approve lets the vault take that much of the sender's tokens.
func (d Calls) Approve(amount money.Amount) Call {
	word := amount.Word()
	return call("approve", d.Asset, append(tokenCall("approve(address,uint256)", d.Contracts.Vault), word[:]...))
}

// Transfer sends the native coin.
func Transfer(to common.Address, amount money.Amount) Call {
	return Call{Name: "transfer", To: &to, Value: amount}
}

// Deposit adds the sender's money to a wallet's balance. A token must be approved first.
func (d Calls) Deposit(wallet common.Address, amount money.Amount) Call {
	c := call("deposit", d.Contracts.Vault, vault.PackDeposit(wallet, amount.Big()))
	if Deployment(d).Native() {
		c.Value = amount
	}
	return c
}

// Withdraw pays out of the sender's balance.
func (d Calls) Withdraw(to common.Address, amount money.Amount) Call {
	return call("withdraw", d.Contracts.Vault, vault.PackWithdraw(to, amount.Big()))
}

// Authorize names an agent of the sender, or raises its cap.
func (d Calls) Authorize(agent common.Address, limit money.Amount) Call {
	return call("authorize", d.Contracts.Registry, registry.PackAuthorize(agent, limit.Big()))
}

// Revoke ends an agent of the sender.
func (d Calls) Revoke(agent common.Address) Call {
	return call("revoke", d.Contracts.Registry, registry.PackRevoke(agent))
}

// Enroll lists a wallet in a role.
func (d Calls) Enroll(wallet common.Address, role ledger.Role, p ledger.Profile) Call {
	profile := bindings.Profile{Operator: p.Operator, Url: p.URL, Ipfs: p.IPFS, EncryptionKey: p.EncryptionKey, Capacity: p.Capacity}
	return call("enroll", d.Contracts.Registry, registry.PackEnroll(wallet, uint8(role), profile))
}

// Resign takes a wallet off a role's list.
func (d Calls) Resign(wallet common.Address, role ledger.Role) Call {
	return call("resign", d.Contracts.Registry, registry.PackResign(wallet, uint8(role)))
}

// OpenOrder opens the order whose id protocol.OrderID gives.
func (d Calls) OpenOrder(provider common.Address, salt common.Hash, manifest string, t protocol.Terms, rent, deliveries money.Amount) Call {
	terms := bindings.Terms{
		Root: t.Root, Size: t.Size, LastSlot: slotNumber(t.LastSlot), MaxEdges: t.MaxEdges, DeadlineMs: t.DeadlineMs,
		IsPublic: t.Public, Deposit: t.Deposit.Big(), RentPerGB: t.RentPerGB.Big(), PricePerGB: t.PricePerGB.Big(),
		PricePerRequest: t.PricePerRequest.Big(), Bonus: t.Bonus.Big(), Penalty: t.Penalty.Big(),
	}
	return call("open order", d.Contracts.OrderBook, orderBook.PackOpen(provider, salt, manifest, terms, rent.Big(), deliveries.Big()))
}

// TopUp adds to an order's budgets.
func (d Calls) TopUp(order common.Hash, rent, deliveries money.Amount) Call {
	return call("top up", d.Contracts.OrderBook, orderBook.PackTopUp(order, rent.Big(), deliveries.Big()))
}

// CloseOrder ends an order with the next slot.
func (d Calls) CloseOrder(order common.Hash) Call {
	return call("close order", d.Contracts.OrderBook, orderBook.PackClose(order))
}

// Sweep returns an ended order's budgets.
func (d Calls) Sweep(order common.Hash) Call {
	return call("sweep", d.Contracts.OrderBook, orderBook.PackSweep(order))
}

// Register locks a pact's pay and deposit.
func (d Calls) Register(p protocol.Pact, registration, commitment protocol.Signature) Call {
	c := d.pactCall("register "+p.Kind.String(), d.Contracts.PactBook, p, pactBook.PackRegister(bound(p), registration[:], commitment[:]))
	c.Deadline = d.RegistrationDeadline(p.Slot)
	return c
}

// Accept settles a holding on the provider's acceptance.
func (d Calls) Accept(p protocol.Pact, acceptance protocol.Signature) Call {
	return d.pactCall("accept", d.Contracts.PrefetchEscrow, p, prefetch.PackAccept(bound(p), acceptance[:]))
}

// Challenge has the contract draw a holding's challenge.
func (d Calls) Challenge(p protocol.Pact) Call {
	return d.pactCall("challenge", d.Contracts.PrefetchEscrow, p, prefetch.PackChallenge(bound(p)))
}

// Pin stores the seed of a holding's challenge.
func (d Calls) Pin(p protocol.Pact) Call {
	return d.pactCall("pin", d.Contracts.PrefetchEscrow, p, prefetch.PackPin(p.Hash()))
}

// Prove answers a holding's challenge.
func (d Calls) Prove(p protocol.Pact, openings []proof.Opening) Call {
	packed := make([][]byte, len(openings))
	for i, opening := range openings {
		packed[i] = opening
	}
	return d.pactCall("prove", d.Contracts.PrefetchEscrow, p, prefetch.PackProve(bound(p), packed))
}

// Settle settles a task on a claim and the statement that agrees with it.
func (d Calls) Settle(p protocol.Pact, claim protocol.Signed[protocol.Claim], statement protocol.Signature) Call {
	return d.pactCall("settle", d.Contracts.DeliveryEscrow, p, delivery.PackSettle(bound(p), claim.Message.Total.Big(), claim.Signature[:], statement[:]))
}

// Claim records a task's claim.
func (d Calls) Claim(p protocol.Pact, claim protocol.Signed[protocol.Claim]) Call {
	return d.pactCall("claim", d.Contracts.DeliveryEscrow, p, delivery.PackClaim(bound(p), claim.Message.Total.Big(), claim.Signature[:]))
}

// PostReceipt backs a task's claim with one delivery.
func (d Calls) PostReceipt(p protocol.Pact, delivered protocol.Delivery, opening proof.Opening) Call {
	g, r := delivered.Grant.Message, delivered.Receipt.Message
	grant := bindings.Grant{Task: g.Task, Terminal: g.Terminal, MaxBytes: g.MaxBytes, MaxRequests: g.MaxRequests, Expiry: g.Expiry, Nonce: g.Nonce}
	receipt := bindings.Receipt{Grant: r.Grant, Delivered: r.Delivered, Requests: r.Requests, Late: r.Late, Start: r.Start, Length: r.Length, Answer: r.Answer}
	return d.pactCall("post receipt", d.Contracts.DeliveryEscrow, p,
		delivery.PackPostReceipt(bound(p), grant, delivered.Grant.Signature[:], receipt, delivered.Receipt.Signature[:], opening))
}

// ClosePact closes a task whose claim is backed, or rolls back any pact that is past its deadline.
func (d Calls) ClosePact(p protocol.Pact) Call {
	if p.Kind == protocol.Holding {
		return d.pactCall("roll back", d.Contracts.PrefetchEscrow, p, prefetch.PackRollBack(bound(p)))
	}
	return d.pactCall("close task", d.Contracts.DeliveryEscrow, p, delivery.PackClose(bound(p)))
}

// Record adds a report's digest to the shared history.
func (d Calls) Record(agent common.Address, signed protocol.Signed[protocol.Report]) Call {
	r := signed.Message
	return call("record", d.Contracts.History, history.PackRecord(r.Edge, agent, uint8(r.Topic), slotNumber(r.Slot), r.Digest, signed.Signature[:]))
}

func (d Calls) pactCall(name string, to common.Address, p protocol.Pact, data []byte) Call {
	return Call{Name: name, To: &to, Data: data, Deadline: d.Deadline(p.Slot)}
}

func bound(p protocol.Pact) bindings.Pact {
	return bindings.Pact{
		Kind: uint8(p.Kind), Order: p.Order, Slot: slotNumber(p.Slot), Seat: p.Seat, Provider: p.Provider, ProviderAgent: p.ProviderAgent,
		Edge: p.Edge, EdgeAgent: p.EdgeAgent, Pay: p.Pay.Big(), Deposit: p.Deposit.Big(), Root: p.Root, Size: p.Size,
	}
}

func slotNumber(slot protocol.Slot) *big.Int { return new(big.Int).SetUint64(uint64(slot)) }
