package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/system/keys"
)

// wallet sends a wallet's own transactions.
type wallet struct {
	address common.Address
	client  *chain.Client
	market  chain.Deployment
	sender  *chain.Sender
}

// receipt is the result of a wallet's command.
type receipt struct {
	Wallet common.Address `json:"wallet"`
	Amount money.Amount   `json:"amount,omitzero"`
	Tx     common.Hash    `json:"tx,omitzero"`
	// Balance is the wallet's free balance in the market afterwards.
	Balance money.Amount `json:"balance"`

	unit money.Unit
}

func openWallet(cmd *cobra.Command, client *clientFlags, key *keyFlags, sending *chain.SenderConfig) (w wallet, err error) {
	if w.client, w.market, err = client.market(cmd.Context()); err != nil {
		return w, err
	}
	if err := resolveAmounts(cmd.Flags(), w.market); err != nil {
		return w, err
	}
	private, err := key.load(cmd)
	if err != nil {
		return w, err
	}
	w.address = keys.Address(private)
	w.sender, err = chain.NewSender(w.client, private, w.market.ChainID, *sending)
	return w, err
}

// parse reads an argument that is an amount of the market's asset.
func (w wallet) parse(text string) (money.Amount, error) {
	written, err := money.ParseWritten(text)
	if err != nil {
		return money.Amount{}, err
	}
	return written.In(w.market.Unit())
}

// send makes the calls one after the other.
func (w wallet) send(ctx context.Context, amount money.Amount, calls ...chain.Call) (done receipt, err error) {
	done = receipt{Wallet: w.address, Amount: amount, unit: w.market.Unit()}
	for _, call := range calls {
		mined, err := w.sender.Send(ctx, call)
		if _, reverted := errors.AsType[*chain.Revert](err); reverted {
			return done, errors.New(chain.Describe(err, done.unit))
		} else if err != nil {
			return done, err
		}
		done.Tx = mined[0].TxHash
	}
	done.Balance, err = w.market.Balance(ctx, w.client, w.address, nil)
	return done, err
}

func (w wallet) withdrawAll(ctx context.Context, to common.Address) (receipt, error) {
	balance, err := w.market.Balance(ctx, w.client, w.address, nil)
	if err != nil || balance.IsZero() {
		return receipt{Wallet: w.address, unit: w.market.Unit()}, err
	}
	return w.send(ctx, balance, w.market.Calls().Withdraw(to, balance))
}

func (r receipt) print(w io.Writer) error {
	if r.Tx == (common.Hash{}) {
		fmt.Fprint(w, "Nothing to send. ")
	} else {
		fmt.Fprintf(w, "Done in tx %s.\n", r.Tx)
	}
	if !r.Amount.IsZero() {
		fmt.Fprintf(w, "The amount was %s. ", r.unit.Format(r.Amount))
	}
	_, err := fmt.Fprintf(w, "The wallet %s has %s free in the market.\n", r.Wallet, r.unit.Format(r.Balance))
	return err
}

// walletCommand completes a command whose act sends transactions with a wallet's key.
func walletCommand(cmd *cobra.Command, act func(context.Context, wallet, []string) (receipt, error)) *cobra.Command {
	var client clientFlags
	var key keyFlags
	var sending chain.SenderConfig
	client.addChain(cmd.Flags())
	key.add(cmd.Flags(), "the wallet")
	var expected common.Address
	addressFlag(cmd.Flags(), &expected, "wallet", "`address` that the key must have, so that an agent's is not used by mistake")
	maxFeeFlag(cmd.Flags(), &sending.MaxFee)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		w, err := openWallet(cmd, &client, &key, &sending)
		if err != nil {
			return err
		}
		if cmp.Or(expected, w.address) != w.address {
			return fmt.Errorf("%s is the key of %s: give the --key and --password-file of the wallet %s", key.path, w.address, expected)
		}
		done, err := act(cmd.Context(), w, args)
		if err != nil {
			return err
		}
		return emit(cmd, done, done.print)
	}
	return cmd
}

func depositCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "deposit AMOUNT", Short: "Put a wallet's money into the market, for budgets or deposits", Args: cobra.ExactArgs(1)}
	return walletCommand(cmd, func(ctx context.Context, w wallet, args []string) (receipt, error) {
		amount, err := w.parse(args[0])
		if err != nil {
			return receipt{}, err
		}
		held, err := w.market.Holdings(ctx, w.client, w.address, nil)
		if err != nil {
			return receipt{}, err
		}
		if held.Less(amount) {
			return receipt{}, fmt.Errorf("too little money: the wallet %s has %s", w.address, w.market.Unit().Format(held))
		}
		calls, err := w.market.Depositing(ctx, w.client, w.address, amount)
		if err != nil {
			return receipt{}, err
		}
		return w.send(ctx, amount, calls...)
	})
}

func withdrawCommand() *cobra.Command {
	var to common.Address
	cmd := &cobra.Command{Use: "withdraw [AMOUNT]", Short: "Take a wallet's free balance, or part of it, out of the market", Args: cobra.MaximumNArgs(1)}
	addressFlag(cmd.Flags(), &to, "to", "`address` to pay (default: the wallet)")
	return walletCommand(cmd, func(ctx context.Context, w wallet, args []string) (receipt, error) {
		if !cmd.Flags().Changed("to") {
			to = w.address
		}
		if len(args) == 0 {
			return w.withdrawAll(ctx, to)
		}
		amount, err := w.parse(args[0])
		if err != nil {
			return receipt{}, err
		}
		return w.send(ctx, amount, w.market.Calls().Withdraw(to, amount))
	})
}

func authorizeCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "authorize AGENT CAP", Short: "Let an agent key act for a wallet up to a spending cap, or raise its cap", Args: cobra.ExactArgs(2)}
	return walletCommand(cmd, func(ctx context.Context, w wallet, args []string) (receipt, error) {
		agent, err := parseAddress(args[0])
		if err != nil {
			return receipt{}, err
		}
		limit, err := w.parse(args[1])
		if err != nil {
			return receipt{}, err
		}
		if money.MaxTerm.Less(limit) {
			return receipt{}, fmt.Errorf("a cap can be at most %s", w.market.Unit().Format(money.MaxTerm))
		}
		return w.send(ctx, limit, w.market.Calls().Authorize(agent, limit))
	})
}

func revokeCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "revoke AGENT", Short: "End an agent key; what it signed for work under way still holds", Args: cobra.ExactArgs(1)}
	return walletCommand(cmd, func(ctx context.Context, w wallet, args []string) (receipt, error) {
		agent, err := parseAddress(args[0])
		if err != nil {
			return receipt{}, err
		}
		return w.send(ctx, money.Amount{}, w.market.Calls().Revoke(agent))
	})
}

// listCommand puts an address on one of the registry's lists, or takes it off.
func listCommand(use, short string, call func(chain.CooperationCalls, common.Address, bool) chain.Call) *cobra.Command {
	cmd := &cobra.Command{Use: use, Short: short, Args: cobra.ExactArgs(1)}
	remove := cmd.Flags().Bool("remove", false, "undo it")
	return walletCommand(cmd, func(ctx context.Context, w wallet, args []string) (receipt, error) {
		address, err := parseAddress(args[0])
		if err != nil {
			return receipt{}, err
		}
		return w.send(ctx, money.Amount{}, call(w.market.Cooperation(), address, !*remove))
	})
}

func admitCommand() *cobra.Command {
	return listCommand("admit WALLET", "Put a wallet on a consortium's admission list", chain.CooperationCalls.Admit)
}

func operateCommand() *cobra.Command {
	return listCommand("operate WALLET", "Let an edge name this wallet as its operator", chain.CooperationCalls.Operate)
}

func sponsorCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "sponsor AMOUNT", Short: "Give part of a wallet's balance, for good, to the pool that rewards honest edges", Args: cobra.ExactArgs(1)}
	return walletCommand(cmd, func(ctx context.Context, w wallet, args []string) (receipt, error) {
		amount, err := w.parse(args[0])
		if err != nil {
			return receipt{}, err
		}
		if money.MaxTerm.Less(amount) {
			return receipt{}, fmt.Errorf("a gift can be at most %s", w.market.Unit().Format(money.MaxTerm))
		}
		return w.send(ctx, amount, w.market.Cooperation().Sponsor(amount))
	})
}
