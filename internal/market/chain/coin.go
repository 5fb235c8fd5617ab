package chain

import (
	"slices"

	"github.com/edgepact/edgepact/internal/market/money"
)

// coins lists chain ids by the symbol under which wallets know their coin.
var coins = map[string][]uint64{
	"ETH": {1, 10, 130, 169, 288, 324, 480, 1101, 1135, 1337, 1868, 8453, 17000, 31337, 34443, 42161, 42170, 57073, 59141, 59144,
		81457, 84532, 167000, 421614, 534352, 560048, 7777777, 11155111, 11155420, 1313161554},
	"APE": {33139}, "AVAX": {43113, 43114}, "BERA": {80094}, "BNB": {56, 204}, "tBNB": {97, 5611}, "CELO": {42220, 44787},
	"CRO": {25}, "ETC": {61}, "FIL": {314}, "tFIL": {314159}, "FLR": {14}, "FTM": {250}, "GLMR": {1284}, "HBAR": {295},
	"KAIA": {8217}, "KAVA": {2222}, "METIS": {1088}, "MNT": {5000}, "MON": {143}, "MOVR": {1285}, "PLS": {369},
	"POL": {137, 80002}, "RBTC": {30}, "RON": {2020}, "S": {146}, "SEI": {1329}, "XDAI": {100, 10200}, "XDC": {50},
}

// Coin returns the unit of a chain's own coin. No node tells it, so the coin of a chain that is not
// listed here, such as a consortium's, is called COIN. Over JSON-RPC each of them has 18 decimals.
func Coin(chainID uint64) money.Unit {
	for symbol, chains := range coins {
		if slices.Contains(chains, chainID) {
			return money.Coin(symbol)
		}
	}
	return money.Coin("COIN")
}
