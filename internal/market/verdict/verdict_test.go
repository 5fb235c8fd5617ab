package verdict_test

import (
	"bytes"
	"compress/gzip"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/market/history"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/market/verdict"
	"github.com/edgepact/edgepact/internal/rig"
)

const slot protocol.Slot = 10

var (
	edge, other = common.Address{1}, common.Address{2}
	order       = common.Hash{3}
)

func encode[T any](t *testing.T, body T) []byte {
	block, err := history.Encode(body)
	require.NoError(t, err)
	return block
}

func unknown(common.Hash) *catalogue.Catalogue { return nil }

func pact(kind protocol.Kind) ledger.Pact {
	return ledger.Pact{Pact: protocol.Pact{Offer: protocol.Offer{Kind: kind, Order: order, Slot: slot, Edge: edge}}}
}

func TestSampleDrawsOneReportForEachEdgeAndJudgedTopic(t *testing.T) {
	const period = 2
	state := ledger.New()
	state.Edges[edge], state.Edges[other] = ledger.Party{}, ledger.Party{}
	for at := range protocol.Slot((period + 1) * protocol.PeriodSlots) {
		for _, who := range []common.Address{edge, other} {
			for _, topic := range []protocol.Topic{protocol.Demand, protocol.Forecast, protocol.Holdings} {
				report := protocol.Report{Edge: who, Topic: topic, Slot: at}
				state.Reports[report.Hash()] = report
			}
		}
	}
	drawn := map[protocol.Report]bool{}
	for seed := range byte(100) {
		state.Elections[period] = ledger.Election{Seed: common.Hash{seed}}
		sampled := verdict.Sample(state, period)
		require.ElementsMatch(t, sampled, verdict.Sample(state.Clone(), period), "members must draw alike")
		var cases []protocol.Report
		for _, report := range sampled {
			require.Equal(t, protocol.Period(period-1), report.Slot.Period())
			cases, drawn[report] = append(cases, protocol.Report{Edge: report.Edge, Topic: report.Topic}), true
		}
		require.ElementsMatch(t, []protocol.Report{
			{Edge: edge, Topic: protocol.Demand}, {Edge: edge, Topic: protocol.Holdings},
			{Edge: other, Topic: protocol.Demand}, {Edge: other, Topic: protocol.Holdings},
		}, cases)
	}
	require.Len(t, drawn, 4*protocol.PeriodSlots, "no report is safe from the draw")
	require.Empty(t, verdict.Sample(state, 0))
}

func TestManyWalletsGiveACommitteeOnlySoManyCases(t *testing.T) {
	const wallets = 4 * verdict.MostExamined
	state := ledger.New()
	for i := range byte(wallets) {
		report := protocol.Report{Edge: common.Address{i}, Topic: protocol.Demand}
		state.Edges[report.Edge], state.Reports[report.Hash()] = ledger.Party{Resigned: i%2 == 0}, report
	}
	drawn := map[common.Address]bool{}
	for seed := range byte(100) {
		state.Elections[1] = ledger.Election{Seed: common.Hash{seed}}
		sampled := verdict.Sample(state, 1)
		require.Len(t, sampled, verdict.MostExamined)
		for _, report := range sampled {
			drawn[report.Edge] = true
		}
	}
	require.Len(t, drawn, wallets, "no edge is safe from the draw")
}

func TestDemandMustBeBackedByTasks(t *testing.T) {
	closed := func(task *ledger.Pact) { task.ClosingTx, task.Paid = common.Hash{1}, money.New(16) }
	// A request earns at least 8, and the task can pay 80.
	for name, c := range map[string]struct {
		change func(*ledger.Pact)
		most   uint64
	}{
		"open":             {func(*ledger.Pact) {}, 10},
		"a slot earlier":   {func(task *ledger.Pact) { task.Slot-- }, 10},
		"a slot later":     {func(task *ledger.Pact) { task.Slot++ }, 10},
		"settled for less": {closed, 2},
		"forfeited":        {func(task *ledger.Pact) { closed(task); task.Forfeited = true }, 10},
		"too early":        {func(task *ledger.Pact) { task.Slot -= 2 }, 0},
		"too late":         {func(task *ledger.Pact) { task.Slot += 2 }, 0},
		"another edge's":   {func(task *ledger.Pact) { task.Edge = other }, 0},
		"another order's":  {func(task *ledger.Pact) { task.Order = common.Hash{4} }, 0},
		"a holding":        {func(task *ledger.Pact) { task.Kind = protocol.Holding }, 0},
	} {
		t.Run(name, func(t *testing.T) {
			state, task := ledger.New(), pact(protocol.Task)
			state.Orders[order] = ledger.Order{Terms: protocol.Terms{PricePerRequest: money.New(10), Penalty: money.New(2)}}
			task.Pay = money.New(80)
			c.change(&task)
			state.Pacts[task.Hash()] = task
			judge := func(more uint64) error {
				demand := history.Demand{{Order: order, Item: "a", Requests: c.most}, {Order: order, Item: "b", Requests: more}}
				return verdict.Judge(state, protocol.Report{Edge: edge, Topic: protocol.Demand, Slot: slot}, encode(t, demand), unknown)
			}
			require.NoError(t, judge(0))
			require.ErrorContains(t, judge(1), "its tasks back")
		})
	}
}

func TestDemandThatLeavesNoTraceInPaymentsIsAcquitted(t *testing.T) {
	block := encode(t, history.Demand{{Order: order, Item: "a", Requests: 1 << 30}})
	for name, orders := range map[string]map[common.Hash]ledger.Order{
		"public":              {order: {Terms: protocol.Terms{Public: true, PricePerRequest: money.New(10)}}},
		"paid by the byte":    {order: {Terms: protocol.Terms{PricePerGB: money.New(10)}}},
		"penalty above price": {order: {Terms: protocol.Terms{PricePerRequest: money.New(10), Penalty: money.New(11)}}},
		"unknown order":       {},
	} {
		require.NoError(t, verdict.Judge(&ledger.State{Orders: orders}, protocol.Report{Edge: edge, Topic: protocol.Demand, Slot: slot}, block, unknown), name)
	}
}

func TestAnnouncedItemsMustBeTheRegisteredHolding(t *testing.T) {
	content := rig.Files{"a": []byte("one"), "b": []byte("three")}.Import(t, nil)
	known := func(common.Hash) *catalogue.Catalogue { return content.Catalogue }
	held := content.NewSubset(content.Item("a"))
	all := content.NewSubset(content.Items...)
	state, holding := ledger.New(), pact(protocol.Holding)
	holding.Root = catalogue.Select(content.Pick(held)).Root()
	state.Pacts[holding.Hash()] = holding

	for name, c := range map[string]struct {
		edge       common.Address
		slot       protocol.Slot
		holdings   history.Holdings
		catalogues verdict.Catalogues
		valid      bool
	}{
		"the holding":      {edge, slot, history.Holdings{order: held}, known, true},
		"nothing":          {edge, slot, history.Holdings{}, known, true},
		"unknown manifest": {edge, slot, history.Holdings{order: all}, unknown, true},
		"more items":       {edge, slot, history.Holdings{order: all}, known, false},
		"no items":         {edge, slot, history.Holdings{order: nil}, known, false},
		"another slot":     {edge, slot + 1, history.Holdings{order: held}, known, false},
		"another edge":     {other, slot, history.Holdings{order: held}, known, false},
		"another order":    {edge, slot, history.Holdings{{4}: held}, unknown, false},
	} {
		err := verdict.Judge(state, protocol.Report{Edge: c.edge, Topic: protocol.Holdings, Slot: c.slot}, encode(t, c.holdings), c.catalogues)
		require.Equal(t, c.valid, err == nil, "%s: %v", name, err)
	}
}

func TestADamagedBlockIsFalseAndANewerOneIsNot(t *testing.T) {
	var newer bytes.Buffer
	packer := gzip.NewWriter(&newer)
	_, err := packer.Write([]byte(`{"version":1000,"body":"anything"}`))
	require.NoError(t, err)
	require.NoError(t, packer.Close())
	for _, topic := range []protocol.Topic{protocol.Demand, protocol.Holdings} {
		report := protocol.Report{Edge: edge, Topic: topic, Slot: slot}
		require.Error(t, verdict.Judge(ledger.New(), report, []byte("noise"), unknown))
		require.Error(t, verdict.Judge(ledger.New(), report, encode(t, "another shape"), unknown))
		require.NoError(t, verdict.Judge(ledger.New(), report, newer.Bytes(), unknown))
	}
}
