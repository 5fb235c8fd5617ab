package service

import (
	"context"
	"errors"
	"fmt"

	"golang.org/x/sync/errgroup"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/service/loops"
)

// Duties is what a role gives its service to run.
type Duties struct {
	// Profile returns what the registry should say of the service besides its addresses, and
	// whether it should be listed at all.
	Profile func() (profile ledger.Profile, listed bool)
	// Calls returns what should happen on chain, given the snapshot. It is asked again and again
	// until the snapshot shows it done, so the role keeps no queue and nothing is done twice.
	Calls func(ctx context.Context, snapshot *chain.Snapshot) []chain.Call
	// Hosts, if set, returns the names beside that of its URL for which the service needs certificates.
	Hosts func() []string
	// Loops run until their context ends. If one fails, all stop.
	Loops []loops.Loop
}

// Run follows the chain, keeps the service enrolled and does its duties until ctx ends.
func (s *Service) Run(ctx context.Context, duties Duties) error {
	group, ctx := errgroup.WithContext(ctx)
	for _, loop := range append(duties.Loops,
		s.Loops.Repeat("follow the chain", s.Follower.Poll),
		s.Loops.Repeat("keep the certificates", func(ctx context.Context) error { return s.tendCertificates(ctx, duties.Hosts) }),
		s.Loops.Repeat("reach IPFS", s.watchIPFS),
		s.Loops.Repeat("read the key's coins", s.whileOnline(s.watchGas())),
		s.Loops.Repeat("learn the token's unit", s.whileOnline(s.learnUnit)),
		s.Loops.Repeat("enrol", s.whileOnline(func(ctx context.Context) error { return s.enroll(ctx, duties) })),
		s.Loops.Repeat("settle", s.whileOnline(func(ctx context.Context) error { return s.settle(ctx, duties) })),
	) {
		group.Go(func() error { return loop(ctx) })
	}
	return errors.Join(group.Wait(), s.Follower.Save())
}

// whileOnline skips work while the chain is away, and gives up on it after a while so that a
// change of chain is noticed.
func (s *Service) whileOnline(work func(context.Context) error) func(context.Context) error {
	return func(ctx context.Context) error {
		if !s.Market.Online() {
			return nil
		}
		ctx, cancel := context.WithTimeout(ctx, 10*s.Sender.StuckAfter)
		defer cancel()
		return work(ctx)
	}
}

// Transact sends one call and returns once the view shows its effect.
func (s *Service) Transact(ctx context.Context, call chain.Call) error {
	if err := s.Follower.Err(); err != nil {
		return err
	}
	receipts, err := s.Sender.Send(ctx, call)
	if err != nil {
		return err
	}
	if err := s.Follower.SyncTo(ctx, receipts[0].BlockNumber.Uint64()); err != nil {
		return fmt.Errorf("%w: %w", chain.ErrPending, err)
	}
	return nil
}

func (s *Service) enroll(ctx context.Context, duties Duties) error {
	profile, listed := duties.Profile()
	known, enrolled := s.Market.Head().Parties(s.role)[s.Signer.Wallet]
	enrolled = enrolled && !known.Resigned
	if !listed && enrolled {
		return s.Transact(ctx, s.Market.Calls().Resign(s.Signer.Wallet, s.role))
	}
	address := s.address.Load()
	if !listed || address == nil {
		return nil
	}
	profile.URL, profile.IPFS = s.URL, *address
	if enrolled && known.Profile == profile {
		return nil
	}
	return s.Transact(ctx, s.Market.Calls().Enroll(s.Signer.Wallet, s.role, profile))
}

func (s *Service) settle(ctx context.Context, duties Duties) error {
	receipt, err := s.Sender.Batch(ctx, s.Market.Contracts.Batcher, duties.Calls(ctx, s.Market.Snapshot()))
	if err != nil || receipt == nil {
		return err
	}
	return s.Follower.SyncTo(ctx, receipt.BlockNumber.Uint64())
}
