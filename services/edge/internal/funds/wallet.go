// Package funds keeps an edge within its means. It knows what the edge has signed for and the chain
// has not locked yet, and what the edge has earned and the chain has not paid yet.
package funds

import (
	"fmt"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// Wallet checks new commitments against the wallet's balance and the agent's cap.
type Wallet struct {
	market        *market.View
	wallet, agent common.Address

	signing sync.Mutex
	pending []func(head *ledger.State) money.Amount
}

// NewWallet returns a wallet as one of its agents can spend it.
func NewWallet(view *market.View, wallet, agent common.Address) *Wallet {
	return &Wallet{market: view, wallet: wallet, agent: agent}
}

// Track adds a source of commitments: pending returns what it has signed for and head has not locked.
// All sources must be added before the balance is used.
func (w *Wallet) Track(pending func(head *ledger.State) money.Amount) {
	w.pending = append(w.pending, pending)
}

// Exclusively runs commit while no other commitment is being made, so that two cannot pass Check
// on the same money.
func (w *Wallet) Exclusively(commit func() error) error {
	w.signing.Lock()
	defer w.signing.Unlock()
	return commit()
}

// Check fails unless the balance and the agent's cap cover an amount, beside all that is pending.
func (w *Wallet) Check(slot protocol.Slot, amount money.Amount) error {
	head := w.market.Head()
	for _, pending := range w.pending {
		amount = amount.Plus(pending(head))
	}
	if allowance, allowed := head.Allowance(w.wallet, w.agent, slot); !allowed || allowance.Less(amount) {
		return fmt.Errorf("the key %s is not the wallet's agent, or its cap does not cover the %s that would be locked", w.agent, w.market.Format(amount))
	}
	if balance := head.Accounts[w.wallet].Balance; balance.Less(amount) {
		return fmt.Errorf("the wallet's balance of %s does not cover the %s that would be locked", w.market.Format(balance), w.market.Format(amount))
	}
	return nil
}
