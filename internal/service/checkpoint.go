package service

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/http"

	"github.com/edgepact/edgepact/internal/market/audit"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// CheckpointRoute gives the service's final state to its operator.
const CheckpointRoute = "/checkpoint.json"

// startFromCheckpoint does nothing once the service has followed the chain past the checkpoint,
// so the setting can stay and the file can go.
func (s *Service) startFromCheckpoint(ctx context.Context) error {
	if s.config.Checkpoint == "" {
		return nil
	}
	seen := s.Follower.Snapshot().Final.Block.Number
	checkpoint, err := s.Market.LoadCheckpoint(s.config.Checkpoint)
	switch {
	case errors.Is(err, fs.ErrNotExist) && seen >= s.Market.Block:
		s.Log.Warn("going on without the checkpoint", "error", err)
		return nil
	case err != nil || checkpoint.State.Block.Number <= seen:
		return err
	}
	checkpoint, dropped, err := audit.Admit(ctx, s.Chain, checkpoint, s.Signer.Wallet, s.Signer.Agent)
	if err != nil {
		return fmt.Errorf("cannot start from the checkpoint %s: %w", s.config.Checkpoint, err)
	}
	s.Log.Info("starting from a checkpoint that agrees with the contracts", "block", checkpoint.State.Block.Number)
	if dropped > 0 {
		s.Log.Warn("the checkpoint has agent keys that cannot be checked; they count once their wallets authorise them again", "keys", dropped)
	}
	return s.Follower.StartFrom(checkpoint)
}

func (s *Service) getCheckpoint(*http.Request) (any, error) {
	checkpoint, err := s.Follower.Checkpoint()
	if err != nil {
		return nil, problem.New(http.StatusServiceUnavailable, "chain-unavailable", "%s", err)
	}
	return checkpoint, nil
}
