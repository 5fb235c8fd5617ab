package main

import (
	"github.com/spf13/pflag"

	"github.com/edgepact/edgepact/internal/market/defaults"
)

// priceFlags adds the terms that a provider sets for all its orders, and publish for one.
func priceFlags(flags *pflag.FlagSet, prices *defaults.Prices) {
	optionalAmountFlag(flags, &prices.Deposit, "deposit", "what an edge stakes on each holding and task "+defaultNote(defaults.Deposit))
	optionalAmountFlag(flags, &prices.RentPerGB, "rent-per-gb", "what an order pays for holding a GB for a slot "+defaultNote(defaults.RentPerGB))
	optionalAmountFlag(flags, &prices.RentPerGBMonth, "rent-per-gb-month", "what an order pays for holding a GB for 30 days, in place of --rent-per-gb")
	optionalAmountFlag(flags, &prices.PricePerGB, "price-per-gb", "what an order pays for delivering a GB "+defaultNote(defaults.PricePerGB))
	optionalAmountFlag(flags, &prices.PricePerRequest, "price-per-request", "what an order pays for each request "+defaultNote(defaults.PricePerRequest))
	optionalAmountFlag(flags, &prices.DeliveryBudget, "delivery-budget", "what an order locks for deliveries "+defaultNote(defaults.DeliveryBudget))
}
