// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Books} from "./Books.sol";

/// @title Holds all of the market's money: the sum of `balanceOf`, plus `locked`.
/// @notice Only `deposit` and `withdraw` touch the asset. Settlement moves numbers between the two
/// sums, so a payee that reverts or re-enters can hold up nobody but itself.
contract Vault is Books, ReentrancyGuardTransient {
    using SafeERC20 for IERC20;

    /// @notice The ERC-20 that the market pays in, or zero for the native coin.
    IERC20 public immutable ASSET;

    /// @notice What each wallet may withdraw.
    mapping(address wallet => uint256) public balanceOf;
    /// @notice Budgets of open orders, pay and deposits of open pacts, open trades, and bonds with their pool.
    uint256 public locked;

    event Deposited(address indexed wallet, uint256 amount);
    event Withdrawn(address indexed wallet, address to, uint256 amount);

    error ZeroAddress();
    error WrongValue(uint256 sent, uint256 expected);
    error InexactTransfer(uint256 received, uint256 expected);
    error InsufficientBalance(address wallet, uint256 available, uint256 needed);

    constructor(IERC20 asset, address[4] memory books) Books(books) {
        ASSET = asset;
    }

    /// @notice Adds the caller's money to `wallet`'s balance. A token that takes a fee is refused.
    function deposit(address wallet, uint256 amount) external payable nonReentrant {
        require(wallet != address(0), ZeroAddress());
        bool native = address(ASSET) == address(0);
        uint256 expected = native ? amount : 0;
        require(msg.value == expected, WrongValue(msg.value, expected));

        balanceOf[wallet] += amount;
        emit Deposited(wallet, amount);

        if (native) return;
        uint256 held = ASSET.balanceOf(address(this));
        ASSET.safeTransferFrom(msg.sender, address(this), amount);
        uint256 received = ASSET.balanceOf(address(this)) - held;
        require(received == amount, InexactTransfer(received, amount));
    }

    /// @notice Pays out of the caller's own balance. An agent has no way to withdraw for its wallet.
    function withdraw(address payable to, uint256 amount) external nonReentrant {
        require(to != address(0), ZeroAddress());
        _debit(msg.sender, amount);
        emit Withdrawn(msg.sender, to, amount);

        if (address(ASSET) == address(0)) Address.sendValue(to, amount);
        else ASSET.safeTransfer(to, amount);
    }

    /// @notice Moves free money under lock. The calling contract's event says why.
    function lock(address wallet, uint256 amount) external onlyBooks {
        _debit(wallet, amount);
        locked += amount;
    }

    /// @notice Frees locked money into `wallet`'s balance. The calling contract's event says why.
    function release(address wallet, uint256 amount) external onlyBooks {
        locked -= amount;
        balanceOf[wallet] += amount;
    }

    function _debit(address wallet, uint256 amount) private {
        uint256 available = balanceOf[wallet];
        require(amount <= available, InsufficientBalance(wallet, available, amount));
        balanceOf[wallet] = available - amount;
    }
}
