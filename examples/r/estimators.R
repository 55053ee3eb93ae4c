# Yao, Kammoun and Najim's estimators and Mestre's, in base R. NULL stands for "no solution".

# gamma_0 .. gamma_K, where gamma_k = -[u^k] A(u)^-(k-1) / (c (k-1)) and A(u) = 1 + c sum m_k u^k.
population_moments <- function(eigenvalues, samples, order) {
  ratio <- length(eigenvalues) / samples
  moments <- colMeans(outer(eigenvalues, 0:order, "^"))
  # Multiplying a series by A is multiplying its coefficients by this matrix's lower triangle.
  times_a <- toeplitz(c(1, ratio * moments[-1]))
  series <- c(1, numeric(order))
  for (k in seq_len(order)[-1]) {
    series <- forwardsolve(times_a, series)
    moments[k + 1] <- -series[k + 1] / (ratio * (k - 1))
  }
  moments
}

# The roots of x^L + a[1] x^(L-1) + ... + a[L] in ascending order, if all are real and positive.
# This is not polyroot(), whose real roots have small imaginary parts.
positive_roots <- function(a) {
  if (!all(is.finite(a))) return(NULL)
  companion <- rbind(-a, diag(1, length(a) - 1, length(a)))
  roots <- eigen(companion, symmetric = FALSE, only.values = TRUE)$values
  if (!is.complex(roots) && all(roots > 0)) sort(roots)
}

# Without tol = 0, solve() refuses a matrix that is merely badly scaled.
solve_or_null <- function(matrix, right) tryCatch(solve(matrix, right, tol = 0), error = function(error) NULL)

# The paper's route: a Hankel system gives Q, its roots the values, a Vandermonde system the weights.
invert <- function(moments) {
  index <- seq_len(length(moments) / 2)
  hankel <- outer(index, index, function(i, j) moments[i + j - 1])
  coefficients <- solve_or_null(hankel, -moments[-index])
  values <- if (!is.null(coefficients)) positive_roots(rev(coefficients))
  if (is.null(values)) return(NULL)
  weights <- solve_or_null(t(outer(values, index - 1, "^")), moments[index])
  if (!is.null(weights) && all(weights > 0)) list(values = values, weights = weights)
}

estimate <- function(eigenvalues, samples, distinct) {
  invert(population_moments(eigenvalues, samples, 2 * distinct - 1))
}

# The Newton-Girard identities turn the power sums L gamma_k into a polynomial's coefficients.
estimate_equal <- function(eigenvalues, samples, distinct) {
  sums <- distinct * population_moments(eigenvalues, samples, distinct)[-1]
  coefficients <- 1
  for (k in seq_len(distinct)) coefficients[k + 1] <- -sum(sums[k:1] * coefficients) / k
  positive_roots(coefficients[-1])
}

# rho_k = (M / N_k) sum (lambda - mu) over cluster k, with the mu from a rank-one update.
mestre <- function(eigenvalues, samples, multiplicities) {
  # The size is given because diag(x) of a single number is an identity matrix of that size.
  updated <- diag(eigenvalues, length(eigenvalues)) - tcrossprod(sqrt(eigenvalues)) / samples
  mu <- rev(eigen(updated, symmetric = TRUE, only.values = TRUE)$values)
  samples * as.vector(tapply(eigenvalues - mu, rep(seq_along(multiplicities), multiplicities), mean))
}
