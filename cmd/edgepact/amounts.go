package main

import (
	"errors"
	"fmt"

	"github.com/spf13/pflag"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
)

// amountValue is the value of a flag that takes money. What "20 USDT" and a default are worth depends
// on the market, which another flag names, so the amount is stored only by resolveAmounts.
type amountValue struct {
	// written is nil unless the flag was given.
	written *money.Written
	// standard is the default in an asset of 18 decimals. With none, nothing is stored unless the flag is given.
	standard money.Amount
	// ofCoin says that the amount is of the chain's coin, also in a token market.
	ofCoin   bool
	positive bool
	store    func(money.Amount)
}

func (v *amountValue) Set(text string) error {
	written, err := money.ParseWritten(text)
	if err != nil {
		return err
	}
	if v.positive && written.IsZero() {
		return errors.New("it must be at least 1 of the smallest unit")
	}
	v.written = &written
	return nil
}

func (v *amountValue) String() string {
	if v.written == nil {
		return ""
	}
	return v.written.String()
}

func (*amountValue) Type() string { return "amount" }

// amountFlag adds a flag for an amount of the market's asset, whose default scales with the asset's decimals.
func amountFlag(flags *pflag.FlagSet, target *money.Amount, name string, standard money.Amount, usage string) *amountValue {
	if !standard.IsZero() {
		usage += " " + defaultNote(standard)
	}
	value := &amountValue{standard: standard, store: func(amount money.Amount) { *target = amount }}
	flags.Var(value, name, usage)
	return value
}

// optionalAmountFlag adds one that leaves its target nil unless it is given.
func optionalAmountFlag(flags *pflag.FlagSet, target **money.Amount, name, usage string) {
	flags.Var(&amountValue{store: func(amount money.Amount) { *target = &amount }}, name, usage)
}

// defaultNote words a default for help, which is the same in every market.
func defaultNote(standard money.Amount) string {
	return fmt.Sprintf("(default: %s of a coin or token)", money.Unit{Decimals: 18}.Exact(standard))
}

func maxFeeFlag(flags *pflag.FlagSet, target *money.Amount) {
	standard, _ := money.ParseWritten("500 gwei")
	flags.Var(&amountValue{written: &standard, ofCoin: true, store: func(amount money.Amount) { *target = amount }}, "max-fee", "the most to pay for a unit of gas")
}

// resolveAmounts stores every amount among the flags, in the units of a market.
func resolveAmounts(flags *pflag.FlagSet, market chain.Deployment) (failure error) {
	flags.VisitAll(func(flag *pflag.Flag) {
		value := flag.Value
		if recording, ok := value.(recorder); ok {
			value = recording.Value
		}
		if amount, ok := value.(*amountValue); ok && failure == nil {
			if err := amount.resolve(market); err != nil {
				failure = fmt.Errorf("the setting %q: %w", flag.Name, err)
			}
		}
	})
	return failure
}

func (v *amountValue) resolve(market chain.Deployment) error {
	unit := market.Unit()
	if v.ofCoin {
		unit = chain.Coin(market.ChainID)
	}
	if v.written == nil {
		if !v.standard.IsZero() {
			v.store(unit.Scale(v.standard))
		}
		return nil
	}
	amount, err := v.written.In(unit)
	if err == nil {
		v.store(amount)
	}
	return err
}

// checkAmounts is resolveAmounts for a command that must work without the chain, and without the
// deployment file too. It passes over what cannot be known yet.
func checkAmounts(flags *pflag.FlagSet) error {
	var failure error
	if market, err := chain.LoadDeployment(flags.Lookup("deployment").Value.String()); err == nil {
		failure = resolveAmounts(flags, market)
	}
	if errors.Is(failure, money.ErrUnknownUnit) {
		return nil
	}
	return failure
}
