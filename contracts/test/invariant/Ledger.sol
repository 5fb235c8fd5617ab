// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Kind, Pact} from "../../src/Messages.sol";
import {Contracts, SLOT, WINDOW} from "../fixtures/Market.sol";
import {EDGE, Parties, PROVIDER, RIVAL} from "../fixtures/Parties.sol";
import {Token} from "../mocks/Token.sol";
import {VM} from "../Vm.sol";

/// @param served The last receipt's fee under each of a task's grants, posted or not.
/// @param posted The highest fee posted under each.
struct Record {
    Pact pact;
    bool registered;
    bool closed;
    bool hasClaim;
    uint96 claimed;
    uint96 stated;
    uint64[3] served;
    uint64[3] posted;
}

/// @notice Who should own what, reckoned from the design's rules and never from the contracts.
/// `EDGE` is honest. The provider and `RIVAL` are not.
abstract contract Ledger {
    uint96 internal constant AGENT_CAP = 30_000;

    Parties internal parties;
    Contracts internal c;

    Record[] internal records;
    bytes32[] internal orders;
    address[] internal agents;
    address[3] internal wallets = [PROVIDER, EDGE, RIVAL];

    /// @dev Free and locked money together.
    mapping(address wallet => uint256) internal worth;
    mapping(address wallet => uint256) internal inPacts;
    mapping(address wallet => uint256) internal inTrades;
    mapping(address wallet => uint256) internal bonded;
    /// @dev Locked, and part of nobody's worth.
    uint256 internal pool;
    mapping(address agent => uint256) internal spent;
    mapping(address agent => uint256) internal funded;
    mapping(bytes32 place => bool) private _filled;

    function checkConservation() external view {
        uint256 free = 0;
        uint256 locked = _budgets() + pool;
        uint256 paidIn = pool;
        for (uint256 i = 0; i < wallets.length; ++i) {
            free += c.vault.balanceOf(wallets[i]);
            locked += _lockedOf(wallets[i]);
            paidIn += worth[wallets[i]];
        }
        VM.assertEq(c.vault.locked(), locked, "locked");
        VM.assertEq(c.committee.pool(), pool, "pool");
        VM.assertEq(_held(), free + locked, "held against owed");
        VM.assertEq(_held(), paidIn, "held against paid in");
    }

    function checkEachHasItsDue() external view {
        for (uint256 i = 0; i < wallets.length; ++i) {
            address wallet = wallets[i];
            uint256 locked = _lockedOf(wallet) + (wallet == PROVIDER ? _budgets() : 0);
            VM.assertEq(c.vault.balanceOf(wallet) + locked, worth[wallet], "worth");
        }
    }

    function checkCaps() external view {
        for (uint256 i = 0; i < agents.length; ++i) {
            (, uint96 counted,, uint96 put) = c.registry.agents(PROVIDER, agents[i]);
            VM.assertEq(counted, spent[agents[i]], "spent");
            VM.assertEq(put, funded[agents[i]], "funded");
            VM.assertLe(spent[agents[i]], AGENT_CAP);
            VM.assertLe(funded[agents[i]], AGENT_CAP);
        }
    }

    function _opened(Record storage r) internal {
        Pact storage p = r.pact;
        _fill(keccak256(abi.encode(p.order, p.kind, p.slot, p.edge)));
        _fill(keccak256(abi.encode(p.order, p.kind, p.slot, p.seat)));
        r.registered = true;
        inPacts[PROVIDER] += p.pay;
        inPacts[p.edge] += p.deposit;
        spent[p.providerAgent] += p.pay;
    }

    function _closed(Record storage r, uint256 proved, bool forfeit) internal {
        Pact storage p = r.pact;
        VM.assertTrue(_isOpen(r), "closed a pact that was not open");
        r.closed = true;
        uint256 paid = Math.min(proved, p.pay);
        uint256 lost = forfeit ? p.deposit : 0;
        if (forfeit && r.hasClaim) lost -= lost * paid / Math.min(r.claimed, p.pay);
        if (p.edge == EDGE) {
            VM.assertEq(lost, 0, "honest deposit lost");
            VM.assertLe(p.kind == Kind.Holding ? p.pay : Math.min(_sum(r.served), p.pay), paid);
        }
        inPacts[PROVIDER] -= p.pay;
        inPacts[p.edge] -= p.deposit;
        spent[p.providerAgent] -= p.pay - paid;
        worth[PROVIDER] = worth[PROVIDER] + lost - paid;
        worth[p.edge] = worth[p.edge] + paid - lost;
    }

    function _isOpen(Record storage r) internal view returns (bool) {
        return r.registered && !r.closed;
    }

    function _backed(Record storage r) internal view returns (uint256) {
        return Math.max(r.stated, _sum(r.posted));
    }

    function _honoured(Record storage r) internal view returns (bool) {
        return r.hasClaim && _backed(r) >= Math.min(r.claimed, r.pact.pay);
    }

    function _deadline(Record storage r) internal view returns (uint256) {
        return (r.pact.slot + 2) * SLOT + 2 * WINDOW;
    }

    function _sum(uint64[3] storage fees) internal view returns (uint96) {
        return fees[0] + fees[1] + fees[2];
    }

    function _held() internal view returns (uint256) {
        Token asset = Token(address(c.vault.ASSET()));
        return address(asset) == address(0) ? address(c.vault).balance : asset.balanceOf(address(c.vault));
    }

    function _fill(bytes32 place) internal {
        VM.assertTrue(!_filled[place], "seat, edge, trade or case counted twice");
        _filled[place] = true;
    }

    function _lockedOf(address wallet) private view returns (uint256) {
        return inPacts[wallet] + inTrades[wallet] + bonded[wallet];
    }

    function _budgets() private view returns (uint256 total) {
        for (uint256 i = 0; i < orders.length; ++i) {
            (uint256 rent, uint256 delivery) = c.orderBook.budgets(orders[i]);
            total += rent + delivery;
        }
    }
}
