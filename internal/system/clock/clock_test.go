package clock_test

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/clock"
)

func TestAContextCarriesAClockOrElseGivesTheMachines(t *testing.T) {
	source := new(rig.Time)
	carried := clock.From(clock.Into(t.Context(), source.Clock()))
	source.Skip(24 * time.Hour)
	require.InDelta(t, 24, carried.Since(time.Now()).Hours(), 0.1)
	require.InDelta(t, -24, carried.Until(time.Now()).Hours(), 0.1)
	require.WithinDuration(t, time.Now(), clock.From(t.Context()).Now(), time.Minute)
}

func TestSleepEndsWithItsSourceOrWithItsContextsCause(t *testing.T) {
	require.NoError(t, new(rig.Time).Clock().Sleep(t.Context(), time.Hour))
	ctx, cancel := context.WithCancelCause(t.Context())
	cause := errors.New("shutting down")
	cancel(cause)
	require.ErrorIs(t, clock.System.Sleep(ctx, time.Hour), cause)
}
