package doctor

import (
	"context"
	"errors"
	"time"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
)

const (
	// slotGas and slotCalldata are about what an edge's transactions take for one order in a slot.
	slotGas, slotCalldata = 400_000, 3000
	// enoughSlots is how many such slots a key should be able to pay for.
	enoughSlots = 100
	// stalest is the oldest that the latest block of a chain with a steady pace should be.
	stalest = 5 * time.Minute
)

var needsMarket = found(Skip, "needs the key, the chain and the contracts")

func chainFailed(err error) Finding {
	return found(Fail, "%s", err).mend("Start the node, or set rpc to its HTTP address.")
}

func (e *examination) chain(ctx context.Context) Finding {
	client, err := chain.DialWithHeaders(e.RPC, e.RPCHeader)
	if err != nil {
		return chainFailed(err)
	}
	id, err := client.ChainID(ctx)
	if err != nil {
		return chainFailed(err)
	}
	e.client, e.coin = client, chain.Coin(id.Uint64())
	// Not every node tells, and geth also reports the indexing of old transactions here.
	if progress, _ := client.SyncProgress(ctx); progress != nil && progress.CurrentBlock < progress.HighestBlock {
		return found(Warn, "the node is at block %d of %d", progress.CurrentBlock, progress.HighestBlock).mend("Wait until it has synced.")
	}
	return found(OK, "chain %s answers", id)
}

func (e *examination) contracts(ctx context.Context) Finding {
	market, err := chain.LoadDeployment(e.Deployment)
	if err != nil {
		return found(Fail, "%s", err).mend(`Set deployment to the file that "edgepact deploy" wrote. You can download it from any provider, at /deployment.json.`)
	}
	if e.client == nil {
		return found(Skip, "needs the chain")
	}
	if err = market.Check(ctx, e.client); err == nil {
		err = market.CheckCode(ctx, e.client)
	}
	if err == nil {
		market.Token, err = market.ReadUnit(ctx, e.client)
	}
	if errors.Is(err, chain.ErrOtherChain) {
		return found(Fail, "%s", err).mend("Set rpc to a node of the market's chain. If that was reset, deploy again and use a new data folder.")
	}
	if err != nil {
		return chainFailed(err)
	}
	e.market = &market
	return found(OK, "deployed in block %d, with slots of %s and a window of %s", market.Block, market.Length(), market.Window())
}

func (e *examination) clock(ctx context.Context) Finding {
	if e.market == nil {
		return needsMarket
	}
	head, err := e.client.Head(ctx)
	if err != nil {
		return chainFailed(err)
	}
	const remedy = "Keep this machine's time by NTP: timedatectl set-ntp true."
	switch ahead := time.Until(time.Unix(int64(head.Time), 0)).Round(time.Second); {
	case ahead > e.market.Window()/2:
		return found(Fail, "the chain is %s ahead of this machine, so an edge takes no work", ahead).mend(remedy)
	case ahead > max(min(e.market.Length()/4, time.Minute), 15*time.Second):
		return found(Warn, "the chain is %s ahead of this machine", ahead).mend(remedy)
	case -ahead > stalest && !e.market.OnDevChain():
		return found(Warn, "the latest block is %s old: this machine's clock is fast, or the node lags", -ahead).mend(remedy + " Then look at the node's peers.")
	case ahead > 0:
		return found(OK, "the chain is %s ahead of this machine", ahead)
	default:
		return found(OK, "the latest block is %s old", -ahead)
	}
}

func (e *examination) gas(ctx context.Context) Finding {
	if e.client == nil || e.KeyErr != nil {
		return found(Skip, "needs the key and the chain")
	}
	balance, balanceErr := e.client.BalanceAt(ctx, e.Agent, nil)
	price, err := e.client.SuggestGasPrice(ctx)
	slot, costErr := e.client.Cost(ctx, slotGas, slotCalldata)
	if err := errors.Join(balanceErr, err, costErr); err != nil {
		return chainFailed(err)
	}
	coins, show := money.FromBig(balance), e.coin.Format
	if !e.MaxFee.IsZero() && e.MaxFee.Less(money.FromBig(price)) {
		return found(Warn, "gas costs %s, above the cap of %s", money.Gwei.Format(money.FromBig(price)), money.Gwei.Format(e.MaxFee)).mend("Raise max-fee, or transactions wait.")
	}
	if !coins.Less(slot.Times(enoughSlots)) {
		return found(OK, "the key has %s", show(coins))
	}
	result := Warn
	if coins.Less(slot) {
		result = Fail
	}
	return found(result, "the key has %s, and a slot can take %s", show(coins), show(slot)).mend("Send at least %s to %s.", e.coin.Exact(slot.Times(enoughSlots)), e.Agent)
}

func (e *examination) agent(ctx context.Context) Finding {
	if e.market == nil || e.KeyErr != nil {
		return needsMarket
	}
	admitted, admittedErr := e.market.IsAdmitted(ctx, e.client, e.Wallet)
	agent, known, err := e.market.Agent(ctx, e.client, e.Wallet, e.Agent, nil)
	authorize := `With the wallet's key, run "edgepact authorize %s CAP --data %s".`
	switch err := errors.Join(admittedErr, err); {
	case err != nil:
		return chainFailed(err)
	case !admitted:
		return found(Fail, "the wallet is not on the consortium's admission list").mend(`Ask %s to run "edgepact admit %s".`, e.market.Admitter, e.Wallet)
	case e.Agent == e.Wallet:
		return found(OK, "the key is the wallet itself, so it has no cap and can withdraw")
	case !known:
		return found(Fail, "the key is not an agent of the wallet").mend(authorize, e.Agent, e.Dir)
	case agent.Revoked:
		return found(Fail, "the key was revoked").mend(`Make another with "edgepact key new", and authorize that.`)
	case e.Role != ledger.Coordinator && !agent.Cap.Over(10).Less(agent.Cap.Minus(agent.Spent)):
		return found(Warn, "the key has used %s of its cap of %s", e.market.Unit().Format(agent.Spent), e.market.Unit().Format(agent.Cap)).mend(authorize, e.Agent, e.Dir)
	}
	return found(OK, "the key has used %s of its cap of %s", e.market.Unit().Format(agent.Spent), e.market.Unit().Format(agent.Cap))
}

func (e *examination) funds(ctx context.Context) Finding {
	if e.Role == ledger.Coordinator {
		return found(OK, "a coordinator needs none")
	}
	if e.market == nil || e.KeyErr != nil {
		return needsMarket
	}
	balance, err := e.market.Balance(ctx, e.client, e.Wallet, nil)
	deposit := `With the wallet's key, run "edgepact deposit AMOUNT --data %s".`
	switch {
	case err != nil:
		return chainFailed(err)
	case balance.IsZero() && e.Role == ledger.Edge:
		return found(Fail, "the wallet has nothing in the market to stake as deposits").mend(deposit, e.Dir)
	case balance.IsZero():
		return found(Warn, "the wallet has nothing free in the market for a new order").mend(deposit, e.Dir)
	}
	return found(OK, "the wallet has %s free in the market", e.market.Unit().Format(balance))
}
