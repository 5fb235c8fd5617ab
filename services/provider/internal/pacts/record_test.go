package pacts

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/provider/internal/feed"
)

func TestEveryTransition(t *testing.T) {
	steps := map[string]func(Record) Record{
		"offer":   Record.offeredAgain,
		"decline": func(r Record) Record { return r.declinedFor("no room") },
		"commit":  func(r Record) Record { return r.committedBy(protocol.Signature{1}) },
		"late":    Record.surfacedLate,
		"grant":   Record.granted,
		"prove":   func(r Record) Record { return r.challenged(Approved) },
		"inflate": func(r Record) Record { return r.claimed(Rejected, protocol.ClaimRequest{}, feed.Receipted{}) },
	}
	for path, want := range map[string]State{
		"": Offered, "grant": Offered, "decline": Declined, "decline offer": Offered, "decline commit": Committed,
		"commit decline": Committed, "commit offer": Committed, "commit grant": Granted, "commit grant commit": Granted,
		"commit prove": Approved, "commit prove inflate": Approved, "commit prove decline": Approved,
		"decline late": Rejected, "decline late commit": Rejected, "commit late": Committed, "late": Offered,
		"commit grant inflate": Rejected, "commit inflate prove": Rejected, "commit inflate grant": Rejected,
	} {
		var r Record
		for step := range strings.FieldsSeq(path) {
			r = steps[step](r)
		}
		require.Equal(t, want, r.State(), path)
	}
}
