function moments = population_moments(eigenvalues, samples, order)
% gamma_0 .. gamma_K, where gamma_k = -[u^k] A(u)^-(k-1) / (c (k-1)) and A(u) = 1 + c sum m_k u^k.
  c = numel(eigenvalues) / samples;
  moments = mean(eigenvalues(:) .^ (0:order), 1)';
  a = [1; c * moments(2:end)];
  series = [1; zeros(order, 1)];
  for k = 2:order
    series = filter(1, a, series);  % Divides the series by A.
    moments(k + 1) = -series(k + 1) / (c * (k - 1));
  end
end
