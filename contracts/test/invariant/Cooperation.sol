// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Standing, Topic, Trade} from "../../src/Messages.sol";
import {Role} from "../../src/Registry.sol";
import {TradeEscrow} from "../../src/TradeEscrow.sol";
import {PERIOD, SLOT, STAKE, WINDOW} from "../fixtures/Market.sol";
import {EDGE, PROVIDER, RIVAL} from "../fixtures/Parties.sol";
import {LIMIT, Peers} from "../fixtures/Peers.sol";
import {deploy, VM} from "../Vm.sol";
import {Player, Reached} from "./Player.sol";

// A sale of either kind takes the same steps, so its calls are encoded by hand.
// solhint-disable avoid-low-level-calls

/// @param delivered The bytes in the buyer's last receipt.
/// @param lastSlot Zero unless the trade is a standing one.
struct Sale {
    Trade trade;
    uint64 delivered;
    bool open;
    uint40 lastSlot;
}

/// @notice The handler's steps with trades, bonds and votes. The provider is an edge too, so that
/// there are three for a committee, and so that its agents' caps cover all that can be spent.
abstract contract Cooperation is Player {
    Peers private _peers;
    Sale[] private _sales;
    mapping(address edge => bool) private _isCandidate;
    uint256 private _candidates;
    mapping(uint256 period => mapping(address edge => uint256)) private _rewards;
    mapping(uint256 period => mapping(address edge => bool)) private _slashed;

    function _meetPeers() internal {
        _peers = Peers(deploy("Peers", abi.encode(parties)));
        _peers.enroll(PROVIDER, Role.Edge);
        _buy();
    }

    function _cooperate() internal {
        uint256 choice = _roll(16);
        Sale storage s = _sales[_sales.length - 1 - _roll(Math.min(_sales.length, 8))];
        address wallet = wallets[_roll(3)];
        if (choice < 2) _buy();
        else if (choice == 2) _open(s);
        else if (choice == 3) _redeem(s);
        else if (choice < 6) _expire(s);
        else if (choice < 9) _stake(wallet);
        else if (choice == 9) _sponsor(wallet);
        else if (choice < 12) _release(wallet);
        else if (choice < 15) _judge(wallet);
        else if (_roll(2) == 0) _retire(wallet);
    }

    /// @dev The honest seller collects as late as it can.
    function _collectSales(uint256 later) internal {
        for (uint256 i = 0; i < _sales.length; ++i) {
            Sale storage s = _sales[i];
            if (s.open && s.trade.seller == EDGE && later >= _expiry(s)) _redeem(s);
        }
    }

    function _endCooperation() internal {
        VM.warp(VM.getBlockTimestamp() + 18 * PERIOD);
        for (uint256 i = 0; i < _sales.length; ++i) {
            _expire(_sales[i]);
        }
        for (uint256 i = 0; i < wallets.length; ++i) {
            _release(wallets[i]);
        }
    }

    function _buy() private {
        Sale storage s = _sales.push();
        Trade memory t = _peers.trade(orders[0]);
        (t.buyer, t.buyerAgent) = (PROVIDER, agents[_roll(2) == 0 ? _roll(agents.length) : agents.length - 1]);
        if (_roll(2) == 0) t.buyer = t.buyerAgent = wallets[_roll(3)];
        t.seller = _roll(2) == 0 ? EDGE : RIVAL;
        // No two trades are the same, so each has a record of its own.
        t.limit = LIMIT + uint96(_sales.length);
        (s.trade, s.delivered) = (t, uint64(_roll(2 * LIMIT)));
        if (_sales.length % 3 == 0) s.lastSlot = t.slot + uint40(_sales.length % 40);
        _open(s);
    }

    function _open(Sale storage s) private {
        Trade memory t = s.trade;
        (bool opened, bytes memory reason) = address(_peers)
            .call(
                s.lastSlot == 0
                    ? abi.encodeCall(Peers.open, (t, t.buyerAgent))
                    : abi.encodeCall(Peers.openStanding, (_standing(s), t.buyerAgent))
            );
        if (opened) {
            _fill(keccak256(abi.encode(t)));
            s.open = true;
            inTrades[t.buyer] += t.limit;
            spent[t.buyerAgent] += t.limit;
        } else if (bytes4(reason) == TradeEscrow.SlotTaken.selector) {
            ++reached[Reached.TradeReplayRefused];
        }
    }

    function _redeem(Sale storage s) private {
        (bool redeemed,) = address(_peers)
            .call(
                s.lastSlot == 0
                    ? abi.encodeCall(Peers.redeem, (s.trade, s.delivered, new bytes32[](0)))
                    : abi.encodeCall(
                        Peers.redeemStanding, (_standing(s), s.delivered, s.trade.buyerAgent, s.trade.seller)
                    )
            );
        if (redeemed) {
            _sold(s, Math.min(s.delivered, s.trade.limit));
            ++reached[s.lastSlot == 0 ? Reached.Redeemed : Reached.StandingRedeemed];
        } else {
            VM.assertTrue(!s.open, "seller could not collect");
        }
    }

    function _expire(Sale storage s) private {
        bool overdue = VM.getBlockTimestamp() >= _expiry(s);
        (bool expired,) = address(c.trades)
            .call(
                s.lastSlot == 0
                    ? abi.encodeCall(TradeEscrow.expire, (s.trade))
                    : abi.encodeCall(TradeEscrow.expireStanding, (_standing(s)))
            );
        if (expired) {
            VM.assertTrue(overdue && s.trade.seller != EDGE, "expired before the seller could collect");
            _sold(s, 0);
            ++reached[Reached.Expired];
        } else {
            VM.assertTrue(!overdue || !s.open, "cannot be expired after its deadline");
        }
    }

    function _sold(Sale storage s, uint256 paid) private {
        VM.assertTrue(s.open, "closed a trade that was not open");
        s.open = false;
        Trade storage t = s.trade;
        inTrades[t.buyer] -= t.limit;
        spent[t.buyerAgent] -= t.limit - paid;
        worth[t.buyer] -= paid;
        worth[t.seller] += paid;
    }

    function _stake(address edge) private {
        address sender = edge == PROVIDER ? agents[agents.length - 1] : edge;
        VM.prank(sender);
        try c.committee.stake(edge) {
            funded[sender] += STAKE - bonded[edge];
            bonded[edge] = STAKE;
            if (!_isCandidate[edge]) ++_candidates;
            _isCandidate[edge] = true;
        } catch {}
    }

    function _retire(address edge) private {
        VM.prank(edge);
        try c.committee.retire(edge) {} catch {}
    }

    function _release(address edge) private {
        try c.committee.release(edge) {
            VM.assertTrue(_isCandidate[edge], "released twice");
            (_isCandidate[edge], bonded[edge]) = (false, 0);
            if (--_candidates == 0) _pay(edge, pool);
            ++reached[Reached.Released];
        } catch {}
    }

    function _sponsor(address wallet) private {
        uint96 amount = uint96(_roll(STAKE));
        VM.prank(wallet);
        try c.committee.sponsor(amount) {
            worth[wallet] -= amount;
            pool += amount;
        } catch {}
    }

    /// @dev The other two members agree on any verdict, so even the honest edge can lose its bond.
    function _judge(address edge) private {
        try _peers.elect() {} catch {}
        address[] memory members = _peers.members();
        (Topic topic, bool valid) = (Topic(_roll(3)), _roll(2) == 0);
        uint256 votes = 0;
        for (uint256 i = 0; i < members.length; ++i) {
            try _peers.vote(edge, topic, valid, members[i]) {
                ++votes;
            } catch {}
        }
        if (votes == 0) return;
        VM.assertEq(votes, 2, "votes");
        _fill(keccak256(abi.encode("case", _period(), edge, topic)));
        for (uint256 i = 0; i < members.length; ++i) {
            if (members[i] != edge) _reward(members[i]);
        }
        if (valid) _reward(edge);
        else _slash(edge);
    }

    function _slash(address edge) private {
        uint256 penalty = Math.min(bonded[edge], STAKE / 4);
        if (penalty == 0 || _slashed[_period()][edge]) return;
        _slashed[_period()][edge] = true;
        bonded[edge] -= penalty;
        worth[edge] -= penalty;
        pool += penalty;
        ++reached[Reached.Slashed];
    }

    function _reward(address edge) private {
        if (pool < 16 || bonded[edge] == 0 || ++_rewards[_period()][edge] > 8) return;
        ++reached[Reached.Rewarded];
        _pay(edge, Math.min(pool / 16, STAKE / 100));
    }

    function _pay(address edge, uint256 amount) private {
        pool -= amount;
        worth[edge] += amount;
    }

    function _period() private view returns (uint256) {
        return VM.getBlockTimestamp() / PERIOD;
    }

    function _expiry(Sale storage s) private view returns (uint256) {
        return (Math.max(s.trade.slot, s.lastSlot) + 2) * SLOT + 2 * WINDOW;
    }

    function _standing(Sale storage s) private view returns (Standing memory) {
        return Standing(s.trade, s.lastSlot, 0);
    }
}
