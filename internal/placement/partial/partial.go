// Package partial is the revenue model of Jiang and others (doi 10.11999/JEIT220374), in which an edge
// may hold part of an item and buy the rest from another operator.
package partial

import (
	"cmp"
	"math"
	"slices"
)

// Item is a content and its share of the requests.
type Item struct{ Popularity, Size float64 }

// Market has the paper's prices: Backhaul (c) and Consensus (ϖ) for one item, Sharing (θ) and
// Storage (χ) for one unit of size.
type Market struct{ Backhaul, Consensus, Sharing, Storage float64 }

// margin is the part of the revenue that is linear in the amount held. The paper prints 2θ + λ where
// its own terms add up to 2θ − χ.
func (m Market) margin(item Item) float64 {
	return 2*m.Sharing - m.Storage - (m.Backhaul+m.Consensus)/item.Size
}

// Revenue is the paper's equation (12) for an edge that holds the given amount of each item.
func (m Market) Revenue(items []Item, amounts []float64) float64 {
	var held, revenue float64
	for _, amount := range amounts {
		held += amount
	}
	for i, item := range items {
		gain := m.Backhaul - item.Size*m.Sharing
		if amounts[i] > 0 {
			gain += amounts[i] * (m.Backhaul/held + m.margin(item))
		}
		revenue += item.Popularity * gain
	}
	return revenue
}

// ClosedForm is the paper's equation (21), with the least multiplier λ ≥ 0 at which the amounts fit.
func (m Market) ClosedForm(items []Item, capacity float64) []float64 {
	amounts := make([]float64, len(items))
	n := float64(len(items))
	fits := func(multiplier float64) bool {
		var total float64
		for i, item := range items {
			if item.Popularity == 0 || item.Size == 0 {
				continue
			}
			amounts[i] = item.Size
			if slack := multiplier - item.Popularity*m.margin(item); slack > 0 {
				amounts[i] = min(item.Size, item.Popularity*m.Backhaul*(n-1)/(n*n*slack))
			}
			total += amounts[i]
		}
		return total <= capacity
	}
	if capacity <= 0 || fits(0) {
		return amounts
	}
	// The multiplier's scale is unknown, so the bisection is on its logarithm.
	low, high := -700.0, 700.0
	for range 44 {
		if middle := (low + high) / 2; fits(math.Exp(middle)) {
			high = middle
		} else {
			low = middle
		}
	}
	fits(math.Exp(high))
	return amounts
}

// Best returns the amounts of most revenue among those that add up to total, or to everything if that
// is less. With the total fixed the revenue is linear, so sorting solves it.
func (m Market) Best(items []Item, total float64) []float64 {
	order := make([]int, len(items))
	var everything float64
	for i, item := range items {
		order[i] = i
		everything += item.Size
	}
	total = min(total, everything)
	slope := func(i int) float64 { return items[i].Popularity * (m.Backhaul/total + m.margin(items[i])) }
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(slope(b), slope(a)) })
	return Fill(items, order, total)
}

// Fill holds items in the given order until the capacity is used, the last of them in part.
func Fill(items []Item, order []int, capacity float64) []float64 {
	amounts := make([]float64, len(items))
	for _, i := range order {
		amounts[i] = min(items[i].Size, capacity)
		capacity -= amounts[i]
	}
	return amounts
}
