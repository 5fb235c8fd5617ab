package service

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/system/journal"
)

// startPatience is how long a service that is starting waits for the chain.
const startPatience = 2 * time.Second

var unitKey = []byte("unit")

// unitTable remembers the unit of a token market whose deployment file is from before it had one.
func unitTable(j *journal.Journal) journal.Table[money.Unit] {
	return journal.NewTable[money.Unit](j, "asset")
}

// LoadMarket returns the deployment of a service that is not open yet, so that its settings can be read in
// the asset's unit. If the file lacks that unit, it comes from the chain, or else from the journal. It stays
// unknown only if the service has never seen the chain answer.
func LoadMarket(ctx context.Context, cfg Config) (d chain.Deployment, err error) {
	if d, err = chain.LoadDeployment(cfg.Deployment); err != nil || d.Unit().Known() {
		return d, err
	}
	client, err := chain.DialWithHeaders(cfg.RPC, cfg.RPCHeader)
	if err != nil {
		return d, err
	}
	defer client.Close()
	quick, cancel := context.WithTimeout(ctx, startPatience)
	defer cancel()
	if err = d.Check(quick, client); errors.Is(err, chain.ErrOtherChain) {
		return d, otherChain(err, cfg.Dir)
	} else if err == nil {
		if d.Token, err = d.ReadUnit(quick, client); err == nil {
			return d, nil
		}
	}
	j, err := journal.Open(cfg.Dir)
	if err != nil {
		return d, err
	}
	d.Token, _, err = unitTable(j).Get(unitKey)
	return d, errors.Join(err, j.Close())
}

func otherChain(cause error, dir string) error {
	return fmt.Errorf("%w. The data in %s is untouched: use the right node, or deploy again with a new data folder", cause, dir)
}

// recallUnit gives the view the unit that is in the journal, or else the chain's if that answers at once.
func (s *Service) recallUnit(ctx context.Context) error {
	if s.Market.Unit().Known() {
		return nil
	}
	unit, found, err := unitTable(s.Journal).Get(unitKey)
	if err != nil || found {
		s.Market.SetUnit(unit)
		return err
	}
	quick, cancel := context.WithTimeout(ctx, startPatience)
	defer cancel()
	if err := s.learnUnit(quick); err != nil {
		s.Log.Warn("the token's decimals are not known, so default limits do not suit it: restart once the chain answers", "error", err)
	}
	return nil
}

// learnUnit asks the chain for the token's unit, unless that is known.
func (s *Service) learnUnit(ctx context.Context) error {
	if s.Market.Unit().Known() {
		return nil
	}
	// On another chain there would be no token, which looks like one that names no unit.
	if err := s.Market.Check(ctx, s.Chain); err != nil {
		return err
	}
	unit, err := s.Market.ReadUnit(ctx, s.Chain)
	if err == nil {
		err = s.Journal.Write(unitTable(s.Journal).Put(unitKey, unit))
	}
	if err == nil {
		s.Market.SetUnit(unit)
	}
	return err
}
