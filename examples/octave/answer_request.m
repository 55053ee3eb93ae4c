function answer = answer_request(r)
% The answer's status and fields. Empty values stand for "no solution".
  answer.status = 'ok';
  switch r.op
    case 'moments'
      answer.moments = population_moments(r.eigenvalues, r.samples, r.order);
    case 'invert'
      [answer.values, answer.weights] = invert_moments(r.moments);
    case 'estimate'
      moments = population_moments(r.eigenvalues, r.samples, 2 * r.distinct - 1);
      [answer.values, answer.weights] = invert_moments(moments);
    case 'estimateEqual'
      answer.values = estimate_equal(r.eigenvalues, r.samples, r.distinct);
    case 'mestre'
      answer.values = mestre(r.eigenvalues, r.samples, r.multiplicities);
    otherwise
      answer.status = 'unsupported';
  end
  if isfield(answer, 'values') && isempty(answer.values)
    answer = struct('status', 'no-solution');
  end
end
