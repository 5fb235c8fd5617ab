package service

import (
	"errors"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/system/journal"
)

var ownerKey = []byte("owner")

// owner is whose a data folder is. The agent key is not part of it, so that it can be changed.
type owner struct {
	Market chain.Deployment `json:"market"`
	Wallet common.Address   `json:"wallet"`
	Role   ledger.Role      `json:"role"`
	// Moved is when the folder came from another market.
	Moved time.Time `json:"moved,omitzero"`
}

func ownerTable(j *journal.Journal) journal.Table[owner] { return journal.NewTable[owner](j, "owner") }

func (s *Service) claimFolder(deployment chain.Deployment) error {
	table := ownerTable(s.Journal)
	known, found, err := table.Get(ownerKey)
	if err != nil {
		return err
	}
	if !found {
		return s.Journal.Write(table.Put(ownerKey, owner{Market: deployment, Wallet: s.Signer.Wallet, Role: s.role}))
	}
	s.Moved = known.Moved
	remedy := "use another folder"
	switch err = known.Market.Difference(deployment); {
	case err != nil:
		err, remedy = fmt.Errorf("a market with %w", err), `use another folder, or take its content along with "edgepact move"`
	case known.Role != s.role:
		err = errors.New("another role")
	case known.Wallet != s.Signer.Wallet:
		err = fmt.Errorf("the wallet %s, not %s", known.Wallet, s.Signer.Wallet)
	case known.Market.HasLeases() != deployment.HasLeases():
		// The first release has used the folder, and did not follow the events of leases.
		known.Market = deployment
		return s.Journal.Write(table.Put(ownerKey, known), chain.ForgetCursor(s.Journal))
	default:
		return nil
	}
	return fmt.Errorf("the data folder %s belongs to %w. It is untouched: %s", s.config.Dir, err, remedy)
}
